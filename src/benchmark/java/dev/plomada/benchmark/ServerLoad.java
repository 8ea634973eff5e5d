package dev.plomada.benchmark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Uploads houses to a server of its own on loopback, and holds each answer against the command line's. */
final class ServerLoad {
    private static final int CLIENTS = 4;
    private static final int UPLOADS = 5000;
    private static final int ROUNDS = 5;
    private static final String BOUNDARY = "plomada-benchmark";

    private record Upload(byte[] body, byte[] expected) {}

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final List<Upload> uploads = new ArrayList<>();
    private final List<Double> millis = Collections.synchronizedList(new ArrayList<>());
    private final AtomicInteger errors = new AtomicInteger();
    private final AtomicInteger different = new AtomicInteger();
    private final String address;

    private ServerLoad(int port) {
        this.address = "http://127.0.0.1:" + port;
    }

    static String measure(List<Path> houses) throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        ServerLoad load = new ServerLoad(port);
        for (Path house : houses) {
            Command.plomada("", "check", house, "--format", "json", "--lang", "en")
                    .run();
            load.uploads.add(new Upload(multipart(house), Files.readAllBytes(Command.OUT)));
        }
        Process server = Command.plomada("-Xmx512m", "serve", "--port", port, "--lang", "en")
                .start();
        try {
            return load.run(server);
        } finally {
            server.destroy();
        }
    }

    private String run(Process server) throws Exception {
        awaitReady();
        List<Long> heaps = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            List<Thread> clients = IntStream.range(0, CLIENTS)
                    .mapToObj(number -> new Thread(() -> upload(number)))
                    .toList();
            clients.forEach(Thread::start);
            for (Thread thread : clients) {
                thread.join();
            }
            heaps.add(liveHeap(server));
        }
        List<Double> sorted = millis.stream().sorted().toList();
        return String.format(
                Locale.ROOT,
                "%d uploads, median %.0f ms, p95 %.0f ms, %d errors, %d answers unlike the command line's; live heap after each thousand: %s MB",
                sorted.size(),
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() * 95 / 100),
                errors.get(),
                different.get(),
                heaps);
    }

    private void upload(int number) {
        for (int i = 0; i < UPLOADS / ROUNDS / CLIENTS; i++) {
            Upload upload = uploads.get((number + i) % uploads.size());
            HttpRequest request = HttpRequest.newBuilder(URI.create(address + "/api/v1/check?lang=en"))
                    .timeout(Duration.ofSeconds(30))
                    .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                    .POST(HttpRequest.BodyPublishers.ofByteArray(upload.body()))
                    .build();
            long start = System.nanoTime();
            try {
                HttpResponse<byte[]> response = client.send(request, HttpResponse.BodyHandlers.ofByteArray());
                millis.add((System.nanoTime() - start) / 1e6);
                errors.addAndGet(response.statusCode() == 200 ? 0 : 1);
                different.addAndGet(Arrays.equals(response.body(), upload.expected()) ? 0 : 1);
            } catch (IOException | InterruptedException e) {
                errors.incrementAndGet();
            }
        }
    }

    private void awaitReady() throws InterruptedException {
        for (int tries = 0; tries < 600; tries++) {
            Thread.sleep(100);
            if (isHealthy()) {
                return;
            }
        }
        throw new IllegalStateException("The server did not start");
    }

    private boolean isHealthy() throws InterruptedException {
        try {
            return client.send(
                                    HttpRequest.newBuilder(URI.create(address + "/health"))
                                            .build(),
                                    HttpResponse.BodyHandlers.discarding())
                            .statusCode()
                    == 200;
        } catch (IOException notListening) {
            return false;
        }
    }

    /** In megabytes, after a full collection. */
    private static long liveHeap(Process server) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, String.valueOf(server.pid()), "GC.class_histogram").start();
        String text = new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1)) >> 20;
    }

    private static byte[] multipart(Path file) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.write(("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\""
                        + file.getFileName() + "\"\r\n\r\n")
                .getBytes(StandardCharsets.UTF_8));
        body.write(Files.readAllBytes(file));
        body.write(("\r\n--" + BOUNDARY + "--\r\n").getBytes(StandardCharsets.UTF_8));
        return body.toByteArray();
    }
}
