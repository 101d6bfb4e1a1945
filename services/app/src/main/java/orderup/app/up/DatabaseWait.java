package orderup.app.up;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import javax.sql.DataSource;
import orderup.app.backup.RestoreMarker;
import orderup.app.cli.JdbcUrls;
import orderup.messaging.topics.ClusterMonitor;
import orderup.runtime.CommandFailure;
import orderup.runtime.db.BeforeMigrations;
import org.springframework.core.NestedExceptionUtils;

/** Waits for our own servers to start, or a while for an outside database to answer. */
final class DatabaseWait implements BeforeMigrations {
    private final List<Future<?>> ownServers;
    private final String address;
    private final ClusterMonitor cluster;
    private final Duration atMost;

    DatabaseWait(List<Future<?>> ownServers, String jdbcUrl, ClusterMonitor cluster, Duration atMost) {
        this.cluster = cluster;
        this.ownServers = ownServers;
        this.address = JdbcUrls.withoutSecrets(jdbcUrl);
        this.atMost = atMost;
    }

    @Override
    public void awaitDatabase(DataSource dataSource) throws InterruptedException {
        try {
            for (Future<?> server : ownServers) {
                server.get();
            }
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
        await(() -> answers(dataSource), "Cannot reach PostgreSQL at " + address + "; start it or check --db");
        await(
                () -> RestoreMarker.admit(dataSource, cluster::connect),
                "The first start after a restore needs Kafka; start it or check --kafka");
    }

    private void await(BooleanSupplier condition, String advice) throws InterruptedException {
        long deadline = System.nanoTime() + atMost.toNanos();
        for (boolean first = true; !condition.getAsBoolean(); first = false) {
            if (System.nanoTime() > deadline) {
                throw new CommandFailure(advice + ", and run this again.");
            }
            if (first) {
                System.err.println(advice + " (waiting up to " + atMost.toSeconds() + " s).");
            }
            Thread.sleep(500);
        }
    }

    private boolean answers(DataSource dataSource) {
        try (Connection connection = dataSource.getConnection()) {
            return connection.isValid(5);
        } catch (SQLException e) {
            // A wrong or missing password, or no such database: waiting will not mend those.
            String state = Objects.toString(e.getSQLState(), "");
            if (state.startsWith("28") || state.startsWith("3D") || state.equals("08004")) {
                throw new CommandFailure(
                        "PostgreSQL at " + address + " turned us away ("
                                + NestedExceptionUtils.getMostSpecificCause(e).getMessage()
                                + "); check the database, user and password in --db.",
                        e);
            }
            return false;
        }
    }
}
