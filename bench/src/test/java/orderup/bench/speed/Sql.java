package orderup.bench.speed;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Runs single SQL statements, each on a new connection. */
final class Sql {
    private Sql() {}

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

    /** Fails the run unless the query returns the expected number. */
    static void expect(String url, String query, long expected) {
        long found = number(url, query);
        if (found != expected) {
            throw new AssertionError(query + " gives " + found + ", and not " + expected + ".");
        }
    }
}
