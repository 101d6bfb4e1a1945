package orderup.bench.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import orderup.app.cli.DataFolder;
import orderup.embedded.Ports;
import orderup.testkit.TestFiles;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** One whole {@code orderup up}, with twenty restaurants. */
final class SystemUnderTest implements AutoCloseable {
    final int port = Ports.free();
    private final Path data = TestFiles.folder();
    private final int kafkaPort = Ports.free();
    private BenchmarkProcess program;

    static String path(int restaurant) {
        return "/api/v1/restaurants/" + EventGenerator.restaurant(restaurant);
    }

    /** Returns the seconds until it was ready. */
    double start() throws Exception {
        long start = System.nanoTime();
        program = BenchmarkProcess.orderUp("up", "--data", data, "--port", port, "--kafka-port", kafkaPort);
        program.until("Order Up is ready");
        return (System.nanoTime() - start) / 1e9;
    }

    void openRestaurants() throws IOException {
        try (RawHttpConnection wire = connect()) {
            for (int n = 0; n < EventGenerator.RESTAURANTS; n++) {
                wire.post(
                        "/api/v1/restaurants",
                        "{\"id\":\"" + EventGenerator.restaurant(n)
                                + "\",\"name\":\"Site\",\"timeZone\":\"UTC\",\"currency\":\"USD\"}");
                wire.post(path(n) + "/menu", "{\"name\":\"New Bacon-ings\",\"price\":\"5.95\",\"station\":\"grill\"}");
                wire.post(path(n) + "/menu", "{\"name\":\"Fries\",\"price\":\"2.00\",\"station\":\"fryer\"}");
            }
        }
    }

    DataFolder.LocalConnection local() {
        return DataFolder.at(data).local().orElseThrow();
    }

    RawHttpConnection connect() throws IOException {
        return new RawHttpConnection(port, local().token());
    }

    void awaitServed(int orders) throws Exception {
        String url = local().jdbcUrl();
        program.waitFor(() ->
                ScratchDatabase.number(url, "SELECT count(*) FROM ledger.orders WHERE status = 'served'") == orders);
    }

    /** Returns the moment at which the ledger had each table's last order. Then it checks that it has them all, whole. */
    long awaitLedger(List<OrderCycleClient> tables) throws Exception {
        try (Connection connection = DriverManager.getConnection(local().jdbcUrl())) {
            var db = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            program.waitFor(() -> served(db, tables.stream().map(OrderCycleClient::order)));
            program.waitFor(() -> served(
                    db,
                    tables.stream()
                            .flatMap(table -> table.orders.stream().skip(Math.max(0, table.orders.size() - 10)))));
            long caughtUp = System.nanoTime();
            if (!served(db, tables.stream().flatMap(table -> table.orders.stream()))) {
                throw new AssertionError("The ledger lacks orders that were served.");
            }
            return caughtUp;
        }
    }

    private static boolean served(JdbcClient db, Stream<String> orders) {
        String[] ids = orders.toArray(String[]::new);
        return db.sql(
                                "SELECT count(*) FROM ledger.orders WHERE id = ANY (?) AND status = 'served' AND version = ? AND total = 13.90")
                        .params(ids, OrderCycleClient.EVENTS)
                        .query(Integer.class)
                        .single()
                == ids.length;
    }

    /** The proportional set size of its process and of all PostgreSQL's. */
    double megabytes() throws IOException {
        long postmaster = Long.parseLong(
                Files.readAllLines(data.resolve("postgres/data/postmaster.pid")).get(0));
        List<Long> pids = new ArrayList<>(List.of(program.pid(), postmaster));
        ProcessHandle.of(postmaster).orElseThrow().children().forEach(child -> pids.add(child.pid()));
        double kilobytes = 0;
        for (long pid : pids) {
            try {
                kilobytes += Files.readAllLines(Path.of("/proc/" + pid + "/smaps_rollup")).stream()
                        .filter(line -> line.startsWith("Pss:"))
                        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                        .sum();
            } catch (IOException e) {
                if (pid == program.pid()) {
                    throw e;
                } // Any other was a connection that has closed.
            }
        }
        return kilobytes / 1024;
    }

    @Override
    public void close() {
        if (program != null) {
            program.close();
        }
    }
}
