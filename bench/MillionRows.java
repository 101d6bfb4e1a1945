import java.io.IOException;
import java.io.PrintWriter;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Imports a year of sales into a fresh Order Up with a 512 MB heap, while live orders go to a screen, and then times
 * each report. From the project's root, with the jar built: {@code java bench/MillionRows.java [ROWS]}.
 */
public final class MillionRows {
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final List<String> WISHES = List.of("", "", "no onion", "\"extra cheese, no pickle\"", "well done");

    private final HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Path folder = Files.createTempDirectory("orderup-bench");
    private final int port = freePort();
    private String token = "";

    private MillionRows() throws IOException {}

    public static void main(String[] arguments) throws Exception {
        new MillionRows().run(arguments.length == 0 ? 1_000_000 : Integer.parseInt(arguments[0]));
    }

    private void run(int rows) throws Exception {
        Process up = orderup("up", "--port", "" + port, "--kafka-port", "" + freePort())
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
            long lines = http.send(request("/whole/export?to=2025-12-31").build(), BodyHandlers.ofLines()).body().count();
            System.out.printf("export: %,d rows in %.1f s%n", lines - 1, millisSince(start) / 1e3);
        } finally {
            up.destroy();
            up.waitFor();
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
            }
        }
    }

    private void awaitStart(Process up) throws Exception {
        long start = System.nanoTime();
        while (!Files.readString(folder.resolve("up.out")).contains("Order Up is ready")) {
            check(up.isAlive() && millisSince(start) < PATIENCE.toMillis(), "Order Up did not start.");
            Thread.sleep(100);
        }
        Matcher found = Pattern.compile("\"token\" ?: ?\"([^\"]+)").matcher(Files.readString(folder.resolve("data/local.json")));
        check(found.find(), "local.json has no token.");
        token = found.group(1);
    }

    private void importWhileServing(String restaurant, int rows) throws Exception {
        post("", "{'id':'" + restaurant + "','name':'Bench','timeZone':'America/New_York','currency':'USD'}");
        Path file = folder.resolve(restaurant + ".csv");
        String expected = write(file, rows);
        BlockingQueue<String> screen = new LinkedBlockingQueue<>();
        Stream<String> stream = http.send(request("/" + restaurant + "/stream").build(), BodyHandlers.ofLines()).body();
        var watcher = new Thread(() -> stream.filter(line -> line.contains("event: OrderPlaced")).forEach(screen::add));
        watcher.setUncaughtExceptionHandler((thread, endOfStream) -> {});
        watcher.setDaemon(true);
        watcher.start();
        placeAndWatch(restaurant, screen); // The first order of a process also loads its classes.

        long start = System.nanoTime();
        Process importing = orderup("import", file.toString(), "--restaurant", restaurant)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<Double> waits = new ArrayList<>();
        while (!importing.waitFor(200, TimeUnit.MILLISECONDS)) {
            check(millisSince(start) < PATIENCE.toMillis(), "The import did not end.");
            waits.add(placeAndWatch(restaurant, screen));
        }
        double took = millisSince(start);
        check(importing.exitValue() == 0, "The import failed.");
        start = System.nanoTime();
        String summary = get("/" + restaurant + "/reports/summary?to=2025-12-31");
        check(summary.contains(expected), summary + " is not " + expected);
        Collections.sort(waits);
        System.out.printf(
                "%,d rows (%d MB) in %.1f s; the first summary, which is right, in %.0f ms%n",
                rows, Files.size(file) / 1_000_000, took / 1e3, millisSince(start));
        System.out.printf(
                "  %d live orders reached the screen: median %.0f ms, slowest %.0f ms%n",
                waits.size(), waits.get(waits.size() / 2), waits.get(waits.size() - 1));
    }

    /** Cooks and serves it too, so that the timings have something to report. */
    private double placeAndWatch(String restaurant, BlockingQueue<String> screen) throws Exception {
        long start = System.nanoTime();
        String order = post("/" + restaurant + "/orders", "{'items':[{'name':'Burger','quantity':1,'unitPrice':6}]}");
        check(screen.poll(30, TimeUnit.SECONDS) != null, "A live order never reached the screen.");
        double wait = millisSince(start);
        String path = "/" + restaurant + "/orders/" + order.replaceFirst("(?s).*?\"id\":\"([^\"]+).*", "$1");
        post(path + "/cook", "{}");
        post(path + "/serve", "{}");
        return wait;
    }

    /** Writes orders of one to four lines, spread over 2025. Returns the summary that they must give. */
    private static String write(Path file, int rows) throws IOException {
        var random = new Random(1);
        long orders = 0;
        long items = 0;
        long cents = 0;
        try (var out = new PrintWriter(Files.newBufferedWriter(file))) {
            out.println("Receipt,Date,Item,Qty,Price,Modifiers");
            for (int row = 0; row < rows; orders++) {
                LocalDateTime at = LocalDateTime.of(2025, 1, 1, 10, 0).plusDays(365L * row / rows).plusSeconds(random.nextInt(43_200));
                for (int line = random.nextInt(4); line >= 0 && row < rows; line--, row++) {
                    int dish = random.nextInt(120);
                    int quantity = 1 + random.nextInt(3);
                    out.println(orders + "," + at + ",Dish " + dish + "," + quantity + ",$" + (2 + dish % 15) + ".50," + WISHES.get(random.nextInt(WISHES.size())));
                    items += quantity;
                    cents += quantity * (250L + dish % 15 * 100);
                }
            }
        }
        return "\"servedOrders\":" + orders + ",\"items\":" + items + ",\"revenue\":\"" + cents / 100 + (cents % 100 == 0 ? ".00" : ".50");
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

    /** With the flags of the {@code orderup} script. */
    private ProcessBuilder orderup(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-jar", "services/app/target/orderup.jar"));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--data", folder.resolve("data").toString()));
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/v1/restaurants" + path))
                .timeout(PATIENCE)
                .header("Authorization", "Bearer " + token);
    }

    private String get(String path) throws Exception {
        return send(request(path));
    }

    private String post(String path, String json) throws Exception {
        return send(request(path).header("Content-Type", "application/json").POST(BodyPublishers.ofString(json.replace('\'', '"'))));
    }

    private String send(HttpRequest.Builder request) throws Exception {
        var response = http.send(request.build(), BodyHandlers.ofString());
        check(response.statusCode() < 300, response.body());
        return response.body();
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0)) {
            return socket.getLocalPort();
        }
    }

    private static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static void check(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalStateException(otherwise);
        }
    }
}
