package orderup.kitchen.outbox;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import orderup.contracts.Topics;
import orderup.kitchen.outbox.Outbox.OutboxRecord;
import orderup.messaging.topics.ClusterMonitor;
import orderup.runtime.BackgroundWorker;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionStatus;

/**
 * Moves the outbox to Kafka. Each copy of the kitchen has a relay, which its own commits wake, and a database lock lets
 * only one relay work at a time. A record leaves the outbox only after Kafka has acknowledged it, so a crash can repeat
 * a record but never lose one.
 */
@Component
class OutboxRelay extends BackgroundWorker {
    private static final int BATCH_SIZE = 1_000;
    private static final Duration PULSE_INTERVAL = Duration.ofMillis(500);
    private static final Duration NEW_TOPIC_GRACE = Duration.ofSeconds(2);

    /** This commit need not be synced to disk. If it is lost, some records are only sent again. */
    private static final String TAKE_LOCK = """
            SELECT set_config('synchronous_commit', 'off', true),
                   pg_advisory_xact_lock(hashtext('orderup.relay'))
            """;

    private final Outbox outbox;
    private final EventReplay replay;
    private final ImportOutbox importOutbox;
    private final OrderedSender sender;
    private final TopicProvisioner provisioner;
    private final ClusterMonitor cluster;
    private final JdbcTemplate db;
    private final PlatformTransactionManager transactions;
    private Map<String, ClusterMonitor.Topic> topics = Map.of();
    private long nextPulse = System.nanoTime();
    private long preparedAt;
    private long nextBacklogCheck = System.nanoTime();

    OutboxRelay(
            Outbox outbox,
            EventReplay replay,
            ImportOutbox importOutbox,
            OrderedSender sender,
            TopicProvisioner provisioner,
            ClusterMonitor cluster,
            JdbcTemplate db,
            PlatformTransactionManager transactions) {
        super("relay to Kafka");
        this.outbox = outbox;
        this.replay = replay;
        this.importOutbox = importOutbox;
        this.sender = sender;
        this.provisioner = provisioner;
        this.cluster = cluster;
        this.db = db;
        this.transactions = transactions;
    }

    @Override
    protected void step() throws Exception {
        if (!cluster.reachable()) {
            Thread.sleep(50);
            return;
        }
        if (topics.isEmpty() || topics.values().stream().anyMatch(this::wasReplaced)) {
            reset();
            topics = underLock(provisioner::prepare);
            preparedAt = System.nanoTime();
        }
        if (underLock(this::relay)) {
            pulse();
            if (!relayBacklog()) {
                outbox.awaitCommit(Duration.ofNanos(nextPulse - System.nanoTime()));
            }
        }
    }

    /** Returns whether it sent all that there was. */
    private boolean relay() throws ExecutionException, InterruptedException, TimeoutException {
        List<OutboxRecord> entries = outbox.oldest(BATCH_SIZE, sender.refusedKeys());
        if (entries.isEmpty()) {
            return true;
        }
        List<OutboxRecord> sent = sender.send(entries);
        outbox.markSent(sent);
        return sent.size() == entries.size() && entries.size() < BATCH_SIZE;
    }

    /**
     * Sends one batch of a replay or of an import, and returns whether there was any. It looks for such work only a few
     * times a second, so the commit of a live order causes no extra query.
     */
    private boolean relayBacklog() throws Exception {
        if (System.nanoTime() - nextBacklogCheck < 0) {
            return false;
        }
        boolean found = underLock(() -> {
            if (replay.queueNextBatch()) {
                return true;
            }
            ImportOutbox.Parcel parcel = importOutbox.next().orElse(null);
            if (parcel != null
                    && sender.send(parcel.entries()).size() == parcel.entries().size()) {
                importOutbox.markSent(parcel);
            } else if (parcel != null) {
                importOutbox.postpone(parcel);
            }
            return parcel != null;
        });
        nextBacklogCheck = System.nanoTime() + (found ? 0 : PULSE_INTERVAL.toNanos() / 2);
        return found;
    }

    private void pulse() throws ExecutionException, InterruptedException, TimeoutException {
        if (System.nanoTime() - nextPulse >= 0) {
            sender.pulse(Objects.requireNonNull(topics.get(Topics.ORDERS)));
            nextPulse = System.nanoTime() + PULSE_INTERVAL.toNanos();
        }
    }

    /** A missing topic also counts as replaced, unless it was created so recently that it has not been seen yet. */
    private boolean wasReplaced(ClusterMonitor.Topic topic) {
        return cluster.topic(topic.name())
                .map(seen -> !seen.equals(topic))
                .orElse(System.nanoTime() - preparedAt > NEW_TOPIC_GRACE.toNanos());
    }

    private <T> T underLock(Callable<T> work) throws Exception {
        TransactionStatus transaction = transactions.getTransaction(TransactionDefinition.withDefaults());
        try {
            db.query(TAKE_LOCK, row -> {});
            T result = work.call();
            transactions.commit(transaction);
            return result;
        } finally {
            if (!transaction.isCompleted()) {
                transactions.rollback(transaction);
            }
        }
    }

    @Override
    protected void reset() {
        topics = Map.of();
        sender.reset();
    }
}
