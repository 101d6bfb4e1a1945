package orderup.runtime.db;

import javax.sql.DataSource;

/** Given by whoever starts the process: returns once the database answers, or throws if it never will. */
@FunctionalInterface
public interface BeforeMigrations {
    void awaitDatabase(DataSource dataSource) throws InterruptedException;
}
