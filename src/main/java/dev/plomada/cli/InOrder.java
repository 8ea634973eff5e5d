package dev.plomada.cli;

import dev.plomada.engine.Futures;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Does a job on many things with every core, and hands on the results in order, holding only a few at a time. */
final class InOrder {
    private static final int AHEAD_PER_THREAD = 2;

    /** What takes each result. */
    interface Sink<R> {
        void accept(R result) throws IOException;
    }

    private InOrder() {}

    static <T, R> void run(List<T> items, Function<T, R> job, Sink<R> sink) throws IOException {
        if (items.size() == 1) {
            sink.accept(job.apply(items.get(0)));
            return;
        }
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<CompletableFuture<R>> pending = new ArrayDeque<>();
            Iterator<T> rest = items.iterator();
            while (rest.hasNext() || !pending.isEmpty()) {
                while (rest.hasNext() && pending.size() < threads * AHEAD_PER_THREAD) {
                    T item = rest.next();
                    pending.add(CompletableFuture.supplyAsync(() -> job.apply(item), pool));
                }
                sink.accept(Futures.await(pending.remove()));
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
