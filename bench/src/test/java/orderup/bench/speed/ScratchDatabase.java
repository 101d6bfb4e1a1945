package orderup.bench.speed;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** An empty database for one contender's round. */
final class ScratchDatabase implements AutoCloseable {
    /** The ledger's journal, which is all that the other contenders write. */
    static final String EVENTS =
            "CREATE TABLE events (order_id text COLLATE \"C\", version int, type text NOT NULL, event text NOT NULL, PRIMARY KEY (order_id, version))";

    final String url;
    private final String server;
    private final String name = "round_" + Long.toUnsignedString(System.nanoTime());

    ScratchDatabase(String server) throws SQLException {
        this.server = server;
        this.url = server.replace("/postgres?", "/" + name + "?");
        execute(server, "CREATE DATABASE " + name);
        execute(server, "CHECKPOINT");
    }

    static void execute(String url, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    static long number(String url, String query) {
        return JdbcClient.create(new DriverManagerDataSource(url))
                .sql(query)
                .query(Long.class)
                .single();
    }

    /** Fails the run unless the query, of one number, gives this one. */
    static void expect(String url, String query, long expected) {
        long found = number(url, query);
        if (found != expected) {
            throw new AssertionError(query + " gives " + found + ", and not " + expected + ".");
        }
    }

    @Override
    public void close() throws SQLException {
        execute(server, "DROP DATABASE " + name + " WITH (FORCE)");
    }
}
