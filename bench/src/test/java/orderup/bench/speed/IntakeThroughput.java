package orderup.bench.speed;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Thirty-two clients, each sending its next command as soon as the last is answered. */
final class IntakeThroughput {
    private static final int CLIENTS = 32;

    private IntakeThroughput() {}

    /** Commands a second. The clock runs until the ledger has them. */
    static double of(SystemUnderTest site, Duration time) throws Exception {
        List<OrderCycleClient> tables = new ArrayList<>();
        for (int n = 0; n < CLIENTS; n++) {
            tables.add(new OrderCycleClient(site, n));
        }
        long start = System.nanoTime();
        long commands = ParallelTasks.sum(CLIENTS, n -> {
            long sent = 0;
            try (OrderCycleClient table = tables.get(n)) {
                for (; table.midOrder() || System.nanoTime() - start < time.toNanos(); sent++) {
                    table.send();
                }
            }
            return sent;
        });
        return commands * 1e9 / (site.awaitLedger(tables) - start);
    }

    static double ofBare(int port, String jdbcUrl, Duration time) throws Exception {
        ScratchDatabase.execute(jdbcUrl, "TRUNCATE commands");
        long start = System.nanoTime();
        long commands = ParallelTasks.sum(CLIENTS, n -> {
            long sent = 0;
            try (var wire = new RawHttpConnection(port, "")) {
                for (; System.nanoTime() - start < time.toNanos(); sent++) {
                    wire.post("/commands", OrderCycleClient.ORDER);
                }
            }
            return sent;
        });
        double rate = commands * 1e9 / (System.nanoTime() - start);
        ScratchDatabase.expect(jdbcUrl, "SELECT count(*) FROM commands", commands);
        return rate;
    }
}
