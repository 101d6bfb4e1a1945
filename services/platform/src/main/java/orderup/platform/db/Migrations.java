package orderup.platform.db;

import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Migrates the schemas once the web server is up, so that liveness can be asked while the database is awaited. */
@Component
@Order(0)
public class Migrations implements ApplicationRunner {
    private final DataSource dataSource;
    private final DatabaseWait wait;
    private final List<Schema> schemas;
    private volatile boolean done;

    Migrations(DataSource dataSource, DatabaseWait wait, List<Schema> schemas) {
        this.dataSource = dataSource;
        this.wait = wait;
        this.schemas = schemas;
    }

    @Override
    public void run(ApplicationArguments arguments) throws InterruptedException {
        wait.until(dataSource);
        for (Schema schema : schemas) {
            Flyway.configure(getClass().getClassLoader())
                    .dataSource(dataSource)
                    .schemas(schema.name())
                    .locations(schema.locations())
                    .outOfOrder(true) // Shared folders number their migrations apart from a service's own.
                    .load()
                    .migrate();
        }
        done = true;
    }

    /** Whether the tables are there to be used. */
    public boolean done() {
        return done;
    }
}
