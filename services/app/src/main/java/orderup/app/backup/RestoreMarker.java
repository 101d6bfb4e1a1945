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
 * The mark that a restore leaves in its database until the first start. It keeps the services off a restore that was
 * cut short, and off topics that know of more than the backup does: the screens would show orders that the kitchen has
 * never heard of, and the kitchen's next events would be taken for repeats of lost ones with the same versions.
 */
public final class RestoreMarker {
    private static final List<String> TOPICS = List.of(Topics.ORDERS, Topics.IMPORTS, Topics.RESTAURANTS);

    private RestoreMarker() {}

    /**
     * Returns true if the services may start on this database, and false if Kafka must answer first.
     *
     * @throws CommandFailure if they must not
     */
    public static boolean admit(DataSource source, Supplier<Admin> kafka) {
        JdbcClient db = JdbcClient.create(source);
        return !marked(db)
                || Boolean.TRUE.equals(
                        new TransactionTemplate(new DataSourceTransactionManager(source)).execute(status -> {
                            // Services that start together take turns, so that none looks at the topics after another
                            // has begun.
                            db.sql("SELECT pg_advisory_xact_lock(hashtext('orderup.restored'))")
                                    .query()
                                    .singleRow();
                            return !marked(db) || admitFirst(db, kafka);
                        }));
    }

    private static boolean admitFirst(JdbcClient db, Supplier<Admin> kafka) {
        requireNoneCutShort(db);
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
        unmark(db);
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

    static void requireNoneCutShort(JdbcClient db) {
        if (!unfinished(db).isEmpty()) {
            throw new CommandFailure(
                    "A restore into this database has not finished; wait for it, or run 'orderup restore' again.");
        }
    }

    static void undoOneCutShort(JdbcClient db) {
        List<String> schemas = unfinished(db);
        if (!schemas.isEmpty()) {
            schemas.forEach(schema -> db.sql("DROP SCHEMA IF EXISTS " + PostgresCatalog.quoted(schema) + " CASCADE")
                    .update());
            unmark(db);
        }
    }

    private static List<String> unfinished(JdbcClient db) {
        return marked(db)
                ? db.sql("SELECT name FROM orderup_restore.unfinished")
                        .query((row, n) -> row.getString(1))
                        .list()
                : List.of();
    }

    private static boolean marked(JdbcClient db) {
        return new PostgresCatalog(db).has("orderup_restore");
    }

    private static void unmark(JdbcClient db) {
        db.sql("DROP SCHEMA orderup_restore CASCADE").update();
    }
}
