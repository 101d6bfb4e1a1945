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

/** Migrates the schemas once the web server is up, so that liveness can be asked while the database is awaited. */
@Component
@Order(0)
public class Migrations implements ApplicationRunner {
    private final DataSource dataSource;
    private final BeforeMigrations wait;
    private final List<Schema> schemas;
    private volatile boolean done;

    Migrations(DataSource dataSource, BeforeMigrations wait, List<Schema> schemas) {
        this.dataSource = dataSource;
        this.wait = wait;
        this.schemas = schemas;
    }

    @Override
    public void run(ApplicationArguments arguments) throws InterruptedException, SQLException {
        wait.awaitDatabase(dataSource);
        var unhurried = new DelegatingDataSource(dataSource) {
            @Override
            public Connection getConnection() throws SQLException {
                return LongTransactions.extend(super.getConnection(), "SESSION");
            }
        };
        for (Schema schema : schemas) {
            schema.migrate(unhurried, schema.locations());
        }
        dataSource.unwrap(HikariDataSource.class).getHikariPoolMXBean().softEvictConnections();
        done = true;
    }

    /** Whether the tables are there to be used. */
    public boolean done() {
        return done;
    }
}
