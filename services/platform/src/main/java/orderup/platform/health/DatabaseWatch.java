package orderup.platform.health;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import orderup.platform.Worker;
import orderup.platform.db.Migrations;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Asks the database every second whether it would take a write. */
@Component
class DatabaseWatch extends Worker {
    private static final int TIMEOUT_MS = 3_000;

    private final DataSource dataSource;
    private final Migrations migrations;
    private final String address;
    private volatile Finding last = Finding.ok("database.up");

    DatabaseWatch(DataSource dataSource, Migrations migrations, @Value("${spring.datasource.url}") String url) {
        super("watch on the database");
        this.dataSource = dataSource;
        this.migrations = migrations;
        this.address = url.replaceFirst("\\?.*", "").replaceFirst("^jdbc:postgresql:(//([^/]*@)?)?", "");
    }

    Finding look() {
        return (migrations.done() ? last : Finding.down("database.down")).with("address", address);
    }

    @Override
    protected void step() throws InterruptedException {
        try (Connection connection = dataSource.getConnection();
                Statement statement = connection.createStatement()) {
            connection.setNetworkTimeout(Runnable::run, TIMEOUT_MS);
            try (ResultSet row = statement.executeQuery("SELECT current_setting('transaction_read_only')::boolean")) {
                last = row.next() && row.getBoolean(1) ? Finding.down("database.readOnly") : Finding.ok("database.up");
            }
        } catch (SQLException e) {
            last = Finding.down("database.down");
        }
        Thread.sleep(1_000);
    }
}
