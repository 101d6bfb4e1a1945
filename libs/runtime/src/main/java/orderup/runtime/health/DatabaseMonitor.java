package orderup.runtime.health;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import orderup.runtime.BackgroundWorker;
import orderup.runtime.db.Migrations;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Checks every second whether the database answers and accepts writes. */
@Component
class DatabaseMonitor extends BackgroundWorker {
    private static final int TIMEOUT_MS = 3_000;

    private final DataSource dataSource;
    private final Migrations migrations;
    private final String address;
    private volatile CheckResult lastResult = CheckResult.ok("database.up");

    DatabaseMonitor(DataSource dataSource, Migrations migrations, @Value("${spring.datasource.url}") String url) {
        super("watch on the database");
        this.dataSource = dataSource;
        this.migrations = migrations;
        this.address = url.replaceFirst("\\?.*", "").replaceFirst("^jdbc:postgresql:(//([^/]*@)?)?", "");
    }

    CheckResult result() {
        return (migrations.done() ? lastResult : CheckResult.down("database.down")).with("address", address);
    }

    @Override
    protected void step() throws InterruptedException {
        try (Connection connection = dataSource.getConnection();
                Statement statement = connection.createStatement()) {
            connection.setNetworkTimeout(Runnable::run, TIMEOUT_MS);
            try (ResultSet row = statement.executeQuery("SELECT current_setting('transaction_read_only')::boolean")) {
                lastResult = row.next() && row.getBoolean(1)
                        ? CheckResult.down("database.readOnly")
                        : CheckResult.ok("database.up");
            }
        } catch (SQLException e) {
            lastResult = CheckResult.down("database.down");
        }
        Thread.sleep(1_000);
    }
}
