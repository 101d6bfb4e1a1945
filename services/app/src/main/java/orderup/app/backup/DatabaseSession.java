package orderup.app.backup;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import javax.sql.DataSource;
import orderup.app.cli.JdbcUrls;
import orderup.app.cli.SpringSettings;
import orderup.runtime.CommandFailure;
import org.postgresql.copy.CopyManager;
import org.postgresql.core.BaseConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** One connection, without Spring's context or its pool. */
final class DatabaseSession implements AutoCloseable {
    final DataSource source;
    final Connection connection;
    final JdbcClient sql;
    final PostgresCatalog catalogue;

    private DatabaseSession(DataSource source) throws SQLException {
        this.source = source;
        connection = source.getConnection();
        sql = JdbcClient.create(new SingleConnectionDataSource(connection, true));
        catalogue = new PostgresCatalog(sql);
        // As pg_dump does: no limit of the server's cuts the work short, and text means the same on every server.
        execute("SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0; SET intervalstyle = postgres");
    }

    /** A user and a password in the address go before those in Spring's settings. */
    static DatabaseSession at(String jdbcUrl) {
        JdbcUrls.check(jdbcUrl);
        var settings = new Properties();
        // Otherwise the driver's errors quote the rows, and so the guests.
        settings.setProperty("logServerErrorDetail", "false");
        SpringSettings.get("spring.datasource.username").ifPresent(user -> settings.setProperty("user", user));
        SpringSettings.get("spring.datasource.password").ifPresent(secret -> settings.setProperty("password", secret));
        try {
            return new DatabaseSession(new DriverManagerDataSource(jdbcUrl, settings));
        } catch (SQLException e) {
            throw new CommandFailure(
                    "Cannot use PostgreSQL at " + JdbcUrls.withoutSecrets(jdbcUrl) + " (" + e.getSQLState() + ": "
                            + String.valueOf(e.getMessage()).replace(jdbcUrl, "it")
                            + "); start it or 'orderup up', or check --db.",
                    e);
        }
    }

    void execute(String statements) throws SQLException {
        try (var statement = connection.createStatement()) {
            statement.execute(statements);
        }
    }

    CopyManager copier() throws SQLException {
        return new CopyManager(connection.unwrap(BaseConnection.class));
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
