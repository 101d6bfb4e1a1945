package orderup.app.backup;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import javax.sql.DataSource;
import orderup.contracts.Topics;
import orderup.messaging.topics.ClusterMonitor;
import orderup.runtime.CommandFailure;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * A marker that a restore leaves in the database, as the schema {@code orderup_restore}. The first start removes it.
 * While it exists, the services refuse to start in two cases.
 *
 * <p>The first is a restore that did not finish.
 *
 * <p>The second is a topic that already has events, which may be newer than the backup. The screens would then show
 * orders that the kitchen does not have. Consumers would also ignore the kitchen's next events as duplicates, because
 * they would have the same versions as the lost ones.
 */
public final class RestoreMarker {
    private static final List<String> TOPICS = List.of(Topics.ORDERS, Topics.IMPORTS, Topics.RESTAURANTS);

    private RestoreMarker() {}

    /**
     * Returns true if the services may start on this database. Returns false if Kafka did not answer, in which case the
     * caller should try again.
     *
     * @throws CommandFailure if the services must not start
     */
    public static boolean mayStart(DataSource source, Supplier<Admin> kafka) {
        JdbcClient db = JdbcClient.create(source);
        return !exists(db)
                || Boolean.TRUE.equals(
                        new TransactionTemplate(new DataSourceTransactionManager(source)).execute(status -> {
                            // Services that start together take turns. Otherwise one could check the topics after
                            // another has begun to write to them.
                            db.sql("SELECT pg_advisory_xact_lock(hashtext('orderup.restored'))")
                                    .query()
                                    .singleRow();
                            return !exists(db) || checkFirstStart(db, kafka);
                        }));
    }

    private static boolean checkFirstStart(JdbcClient db, Supplier<Admin> kafka) {
        requireNoUnfinishedRestore(db);
        Admin admin = kafka.get();
        try {
            for (String topic : TOPICS) {
                if (wasWrittenTo(admin, topic)) {
                    throw new CommandFailure("This database was restored from a backup, but the topic " + topic
                            + " already has events, which may be ahead of it. Delete the topics "
                            + String.join(", ", TOPICS)
                            + " and start again; the kitchen fills them from the backup.");
                }
            }
        } catch (ExecutionException e) {
            LoggerFactory.getLogger(RestoreMarker.class).info("Kafka did not say what its topics hold.", e);
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            admin.close(Duration.ZERO);
        }
        remove(db);
        return true;
    }

    private static boolean wasWrittenTo(Admin admin, String name) throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetSpec> ends = new HashMap<>();
        try {
            admin.describeTopics(List.of(name))
                    .allTopicNames()
                    .get()
                    .values()
                    .forEach(topic -> ClusterMonitor.Topic.of(topic)
                            .all()
                            .forEach(partition -> ends.put(partition, OffsetSpec.latest())));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof UnknownTopicOrPartitionException) {
                return false;
            }
            throw e;
        }
        return admin.listOffsets(ends).all().get().values().stream().anyMatch(end -> end.offset() > 0);
    }

    static void begin(JdbcClient db, List<String> schemas) {
        db.sql("CREATE SCHEMA orderup_restore CREATE TABLE unfinished (name text NOT NULL)")
                .update();
        schemas.forEach(schema -> db.sql("INSERT INTO orderup_restore.unfinished VALUES (?)")
                .param(schema)
                .update());
    }

    static void finish(JdbcClient db) {
        db.sql("DELETE FROM orderup_restore.unfinished").update();
    }

    static void requireNoUnfinishedRestore(JdbcClient db) {
        if (!unfinishedSchemas(db).isEmpty()) {
            throw new CommandFailure(
                    "A restore into this database has not finished; wait for it, or run 'orderup restore' again.");
        }
    }

    static void undoUnfinishedRestore(JdbcClient db) {
        List<String> schemas = unfinishedSchemas(db);
        if (!schemas.isEmpty()) {
            schemas.forEach(schema -> db.sql("DROP SCHEMA IF EXISTS " + PostgresCatalog.quoted(schema) + " CASCADE")
                    .update());
            remove(db);
        }
    }

    private static List<String> unfinishedSchemas(JdbcClient db) {
        return exists(db)
                ? db.sql("SELECT name FROM orderup_restore.unfinished")
                        .query((row, n) -> row.getString(1))
                        .list()
                : List.of();
    }

    private static boolean exists(JdbcClient db) {
        return new PostgresCatalog(db).hasSchema("orderup_restore");
    }

    private static void remove(JdbcClient db) {
        db.sql("DROP SCHEMA orderup_restore CASCADE").update();
    }
}
