package orderup.bench.speed;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Thirty-two clients, each sending its next command as soon as the last is answered. */
final class Intake {
    private static final int CLIENTS = 32;

    private Intake() {}

    /** Commands a second. The clock runs until the ledger has them. */
    static double of(Site site, Duration time) throws Exception {
        List<Table> tables = new ArrayList<>();
        for (int n = 0; n < CLIENTS; n++) {
            tables.add(new Table(site, n));
        }
        long start = System.nanoTime();
        long commands = Clients.sum(CLIENTS, n -> {
            long sent = 0;
            try (Table table = tables.get(n)) {
                for (; table.midOrder() || System.nanoTime() - start < time.toNanos(); sent++) {
                    table.send();
                }
            }
            return sent;
        });
        return commands * 1e9 / (site.awaitLedger(tables) - start);
    }

    static double ofBare(int port, String jdbcUrl, Duration time) throws Exception {
        Database.execute(jdbcUrl, "TRUNCATE commands");
        long start = System.nanoTime();
        long commands = Clients.sum(CLIENTS, n -> {
            long sent = 0;
            try (var wire = new Wire(port, "")) {
                for (; System.nanoTime() - start < time.toNanos(); sent++) {
                    wire.post("/commands", Table.ORDER);
                }
            }
            return sent;
        });
        double rate = commands * 1e9 / (System.nanoTime() - start);
        Database.expect(jdbcUrl, "SELECT count(*) FROM commands", commands);
        return rate;
    }
}
