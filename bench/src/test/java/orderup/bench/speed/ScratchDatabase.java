package orderup.bench.speed;

import java.sql.SQLException;

/** An empty database for one round of one consumer. Closing it drops the database. */
final class ScratchDatabase implements AutoCloseable {
    /** A table like the ledger's journal. The consumers that the ledger is compared with write only this table. */
    static final String CREATE_EVENTS_TABLE =
            "CREATE TABLE events (order_id text COLLATE \"C\", version int, type text NOT NULL, event text NOT NULL, PRIMARY KEY (order_id, version))";

    final String url;
    private final String adminUrl;
    private final String name = "round_" + Long.toUnsignedString(System.nanoTime());

    ScratchDatabase(String adminUrl) throws SQLException {
        this.adminUrl = adminUrl;
        this.url = adminUrl.replace("/postgres?", "/" + name + "?");
        Sql.execute(adminUrl, "CREATE DATABASE " + name);
        Sql.execute(adminUrl, "CHECKPOINT");
    }

    @Override
    public void close() throws SQLException {
        Sql.execute(adminUrl, "DROP DATABASE " + name + " WITH (FORCE)");
    }
}
