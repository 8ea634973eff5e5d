package dev.plomada.web;

import dev.plomada.sheet.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Bounds what uploads can take: how many wait, the bytes that they hold, and how many are checked at once. */
final class Gate {
    private static final int FULL_UPLOADS_HELD = 4;
    private static final int LONGEST_WAIT_SECONDS = 30;

    /** Checking a file of this size can take much of the heap, so such files take turns. */
    private static final int LARGE_BYTES = Limits.MEGABYTE / 2;

    private final Semaphore places;
    private final Semaphore bytes;
    private final Semaphore workers =
            new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors()), true);
    private final Semaphore largeTurn = new Semaphore(1, true);

    Gate(Settings settings) {
        places = new Semaphore(settings.places());
        bytes = new Semaphore(FULL_UPLOADS_HELD * settings.uploadBytes());
    }

    /** What one request holds. Each step throws {@link Refused} if there is no room for it. */
    final class Pass implements AutoCloseable {
        private final Deque<Semaphore> taken = new ArrayDeque<>();
        private int held;

        void enter() {
            if (!places.tryAcquire()) {
                throw Refused.busy();
            }
            taken.push(places);
        }

        void hold(int count) {
            if (!bytes.tryAcquire(count)) {
                throw Refused.busy();
            }
            held += count;
        }

        void awaitTurn() throws InterruptedException {
            if (held > LARGE_BYTES) {
                await(largeTurn);
            }
            await(workers);
        }

        private void await(Semaphore turn) throws InterruptedException {
            if (!turn.tryAcquire(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw Refused.busy();
            }
            taken.push(turn);
        }

        @Override
        public void close() {
            bytes.release(held);
            taken.forEach(Semaphore::release);
        }
    }

    Pass pass() {
        return new Pass();
    }
}
