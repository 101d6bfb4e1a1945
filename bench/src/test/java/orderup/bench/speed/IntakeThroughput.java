package orderup.bench.speed;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures commands per second with 32 clients. Each sends its next command as soon as the previous one is answered.
 */
final class IntakeThroughput {
    private static final int CLIENTS = 32;

    private IntakeThroughput() {}

    /** Returns commands per second. The time runs until the ledger has stored their events. */
    static double of(SystemUnderTest system, Duration time) throws Exception {
        List<OrderCycleClient> clients = new ArrayList<>();
        for (int n = 0; n < CLIENTS; n++) {
            clients.add(new OrderCycleClient(system, n));
        }
        long start = System.nanoTime();
        long commands = ParallelTasks.sum(CLIENTS, n -> {
            long sent = 0;
            try (OrderCycleClient client = clients.get(n)) {
                for (; client.hasOpenOrder() || System.nanoTime() - start < time.toNanos(); sent++) {
                    client.send();
                }
            }
            return sent;
        });
        return commands * 1e9 / (system.awaitLedger(clients) - start);
    }

    static double ofMinimalEndpoint(int port, String jdbcUrl, Duration time) throws Exception {
        Sql.execute(jdbcUrl, "TRUNCATE commands");
        long start = System.nanoTime();
        long commands = ParallelTasks.sum(CLIENTS, n -> {
            long sent = 0;
            try (var http = new RawHttpConnection(port, "")) {
                for (; System.nanoTime() - start < time.toNanos(); sent++) {
                    http.post("/commands", OrderCycleClient.ORDER);
                }
            }
            return sent;
        });
        double rate = commands * 1e9 / (System.nanoTime() - start);
        Sql.expect(jdbcUrl, "SELECT count(*) FROM commands", commands);
        return rate;
    }
}
