package orderup.bench.imports;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import orderup.embedded.Ports;
import orderup.testkit.TestFiles;
import orderup.testkit.process.ConnectionDetails;

/**
 * Imports a year of sales into a new Order Up with a 512 MB heap, and measures how long live orders take to reach a
 * screen meanwhile. Then it times each report. {@code bench/import} starts it.
 */
public final class ImportBenchmark {
    private static final Duration TIMEOUT = Duration.ofMinutes(10);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Path folder = TestFiles.folder();
    private final int port = Ports.free();
    private String token = "";

    private ImportBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        new ImportBenchmark().run(arguments.length == 0 ? 1_000_000 : Integer.parseInt(arguments[0]));
    }

    private void run(int rows) throws Exception {
        Process up = orderup("up", "--port", "" + port, "--kafka-port", "" + Ports.free())
                .redirectOutput(folder.resolve("up.out").toFile())
                .start();
        try {
            awaitStart(up);
            importWhileServing("quarter", rows / 4);
            importWhileServing("whole", rows);
            for (String report : List.of("summary", "sales", "words", "timings", "corrections")) {
                time("/reports/" + report);
            }
            for (String other : List.of("/history", "/history?q=pickle", "/history?q=nowhere", "/wait")) {
                time(other);
            }
            long start = System.nanoTime();
            long lines;
            try (Stream<String> export = http.send(
                            request("/whole/export?to=2025-12-31").build(), BodyHandlers.ofLines())
                    .body()) {
                lines = export.count();
            }
            System.out.printf("export: %,d rows in %.1f s%n", lines - 1, millisSince(start) / 1e3);
        } finally {
            up.destroy();
            up.waitFor();
        }
    }

    private void awaitStart(Process up) throws Exception {
        long start = System.nanoTime();
        while (!Files.readString(folder.resolve("up.out")).contains("Order Up is ready")) {
            check(up.isAlive() && millisSince(start) < TIMEOUT.toMillis(), "Order Up did not start.");
            Thread.sleep(100);
        }
        token = ConnectionDetails.in(folder.resolve("data")).token();
    }

    private void importWhileServing(String restaurant, int rows) throws Exception {
        post("", "{'id':'" + restaurant + "','name':'Bench','timeZone':'America/New_York','currency':'USD'}");
        Path file = folder.resolve(restaurant + ".csv");
        String expected = SalesFileGenerator.write(file, rows);
        BlockingQueue<String> screen = new LinkedBlockingQueue<>();
        Stream<String> stream = http.send(request("/" + restaurant + "/stream").build(), BodyHandlers.ofLines())
                .body();
        var watcher = new Thread(
                () -> stream.filter(line -> line.contains("event: OrderPlaced")).forEach(screen::add));
        watcher.setUncaughtExceptionHandler((thread, endOfStream) -> {});
        watcher.setDaemon(true);
        watcher.start();
        // The first order is not measured, because it also loads classes.
        placeAndWatch(restaurant, screen);

        long start = System.nanoTime();
        Process importing = orderup("import", file.toString(), "--restaurant", restaurant)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<Double> latencies = new ArrayList<>();
        while (!importing.waitFor(200, TimeUnit.MILLISECONDS)) {
            check(millisSince(start) < TIMEOUT.toMillis(), "The import did not end.");
            latencies.add(placeAndWatch(restaurant, screen));
        }
        double took = millisSince(start);
        check(importing.exitValue() == 0, "The import failed.");
        start = System.nanoTime();
        String summary = get("/" + restaurant + "/reports/summary?to=2025-12-31");
        check(summary.contains(expected), summary + " is not " + expected);
        Collections.sort(latencies);
        System.out.printf(
                "%,d rows (%d MB) in %.1f s; the first summary, which is right, in %.0f ms%n",
                rows, Files.size(file) / 1_000_000, took / 1e3, millisSince(start));
        System.out.printf(
                "  %d live orders reached the screen: median %.0f ms, slowest %.0f ms%n",
                latencies.size(), latencies.get(latencies.size() / 2), latencies.get(latencies.size() - 1));
    }

    /**
     * Places an order, and returns the milliseconds until it reached the screen. It also cooks and serves the order, so
     * that the timings report has data.
     */
    private double placeAndWatch(String restaurant, BlockingQueue<String> screen) throws Exception {
        long start = System.nanoTime();
        String order = post("/" + restaurant + "/orders", "{'items':[{'name':'Burger','quantity':1,'unitPrice':6}]}");
        check(screen.poll(30, TimeUnit.SECONDS) != null, "A live order never reached the screen.");
        double latency = millisSince(start);
        String path = "/" + restaurant + "/orders/" + order.replaceFirst("(?s).*?\"id\":\"([^\"]+).*", "$1");
        post(path + "/cook", "{}");
        post(path + "/serve", "{}");
        return latency;
    }

    private void time(String path) throws Exception {
        double slowest = 0;
        for (int round = 0; round < 5; round++) {
            long start = System.nanoTime();
            get("/whole" + path);
            slowest = Math.max(slowest, millisSince(start));
        }
        System.out.printf("%-22s slowest of 5: %.0f ms%n", path, slowest);
    }

    /**
     * An {@code orderup} command, with the compiler and the garbage collector that the {@code orderup} script chooses.
     */
    private ProcessBuilder orderup(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                TestFiles.inProject("services/app/target/orderup.jar").toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--data", folder.resolve("data").toString()));
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/v1/restaurants" + path))
                .timeout(TIMEOUT)
                .header("Authorization", "Bearer " + token);
    }

    private String get(String path) throws Exception {
        return send(request(path));
    }

    private String post(String path, String json) throws Exception {
        return send(request(path)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(json.replace('\'', '"'))));
    }

    private String send(HttpRequest.Builder request) throws Exception {
        var response = http.send(request.build(), BodyHandlers.ofString());
        check(response.statusCode() < 300, response.body());
        return response.body();
    }

    private static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static void check(boolean condition, String failureMessage) {
        if (!condition) {
            throw new IllegalStateException(failureMessage);
        }
    }
}
