package orderup.runtime.db;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.stereotype.Component;

/**
 * Migrates the schemas after the web server has started, so that the liveness probe answers while the process waits for
 * the database.
 */
@Component
@Order(0)
public class Migrations implements ApplicationRunner {
    private final DataSource dataSource;
    private final BeforeMigrations beforeMigrations;
    private final List<Schema> schemas;
    private volatile boolean done;

    Migrations(DataSource dataSource, BeforeMigrations beforeMigrations, List<Schema> schemas) {
        this.dataSource = dataSource;
        this.beforeMigrations = beforeMigrations;
        this.schemas = schemas;
    }

    @Override
    public void run(ApplicationArguments arguments) throws InterruptedException, SQLException {
        beforeMigrations.awaitDatabase(dataSource);
        var withLongTimeouts = new DelegatingDataSource(dataSource) {
            @Override
            public Connection getConnection() throws SQLException {
                return LongTransactions.extend(super.getConnection(), "SESSION");
            }
        };
        for (Schema schema : schemas) {
            schema.migrate(withLongTimeouts, schema.locations());
        }
        dataSource.unwrap(HikariDataSource.class).getHikariPoolMXBean().softEvictConnections();
        done = true;
    }

    /** Whether all migrations have run, so that the tables can be used. */
    public boolean done() {
        return done;
    }
}
