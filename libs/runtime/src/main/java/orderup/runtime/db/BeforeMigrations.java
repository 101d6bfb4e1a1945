package orderup.runtime.db;

import javax.sql.DataSource;

/**
 * Provided by the code that starts the process. It returns when the database answers, or throws if the database never
 * will.
 */
@FunctionalInterface
public interface BeforeMigrations {
    void awaitDatabase(DataSource dataSource) throws InterruptedException;
}
