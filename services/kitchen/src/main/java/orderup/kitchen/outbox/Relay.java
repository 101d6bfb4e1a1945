package orderup.kitchen.outbox;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import orderup.contracts.Topics;
import orderup.kitchen.outbox.Outbox.Entry;
import orderup.messaging.topics.ClusterMonitor;
import orderup.runtime.BackgroundWorker;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionStatus;

/**
 * Moves the outbox to Kafka. Each copy of the kitchen has a relay, woken by its own commits, and they take turns
 * under a lock. A record leaves the outbox only after Kafka has acknowledged it, so a crash repeats and never loses.
 */
@Component
class Relay extends BackgroundWorker {
    private static final int BATCH = 1_000;
    private static final Duration PULSE_EVERY = Duration.ofMillis(500);
    private static final Duration UNTIL_SEEN = Duration.ofSeconds(2);

    /** The commit need not be synced: losing it only repeats records. */
    private static final String TAKE_TURN = """
            SELECT set_config('synchronous_commit', 'off', true),
                   pg_advisory_xact_lock(hashtext('orderup.relay'))
            """;

    private final Outbox outbox;
    private final Replays replays;
    private final Parcels parcels;
    private final Sender sender;
    private final TopicKeeper keeper;
    private final ClusterMonitor cluster;
    private final JdbcTemplate db;
    private final PlatformTransactionManager transactions;
    private Map<String, ClusterMonitor.Topic> topics = Map.of();
    private long nextPulse = System.nanoTime();
    private long preparedAt;
    private long nextParcel = System.nanoTime();

    Relay(
            Outbox outbox,
            Replays replays,
            Parcels parcels,
            Sender sender,
            TopicKeeper keeper,
            ClusterMonitor cluster,
            JdbcTemplate db,
            PlatformTransactionManager transactions) {
        super("relay to Kafka");
        this.outbox = outbox;
        this.replays = replays;
        this.parcels = parcels;
        this.sender = sender;
        this.keeper = keeper;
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
        if (topics.isEmpty() || topics.values().stream().anyMatch(this::looksDifferent)) {
            reset();
            topics = inTurn(keeper::prepare);
            preparedAt = System.nanoTime();
        }
        if (inTurn(this::relay)) {
            pulse();
            if (!relayHistory()) {
                outbox.awaitCommit(Duration.ofNanos(nextPulse - System.nanoTime()));
            }
        }
    }

    /** Returns whether it sent all that there was. */
    private boolean relay() throws ExecutionException, InterruptedException, TimeoutException {
        List<Entry> entries = outbox.oldest(BATCH, sender.refusedKeys());
        if (entries.isEmpty()) {
            return true;
        }
        List<Entry> sent = sender.send(entries);
        outbox.sent(sent);
        return sent.size() == entries.size() && entries.size() < BATCH;
    }

    /**
     * Takes on a little of what yields to live orders, a replay or an import, and returns whether there was any. A live
     * order's commit costs no look for it.
     */
    private boolean relayHistory() throws Exception {
        if (System.nanoTime() - nextParcel < 0) {
            return false;
        }
        boolean found = inTurn(() -> {
            if (replays.queueSome()) {
                return true;
            }
            Parcels.Parcel parcel = parcels.next().orElse(null);
            if (parcel != null
                    && sender.send(parcel.entries()).size() == parcel.entries().size()) {
                parcels.sent(parcel);
            } else if (parcel != null) {
                parcels.putOff(parcel);
            }
            return parcel != null;
        });
        nextParcel = System.nanoTime() + (found ? 0 : PULSE_EVERY.toNanos() / 2);
        return found;
    }

    private void pulse() throws ExecutionException, InterruptedException, TimeoutException {
        if (System.nanoTime() - nextPulse >= 0) {
            sender.pulse(Objects.requireNonNull(topics.get(Topics.ORDERS)));
            nextPulse = System.nanoTime() + PULSE_EVERY.toNanos();
        }
    }

    /** A topic that is gone counts too, unless we have only just made it. */
    private boolean looksDifferent(ClusterMonitor.Topic topic) {
        return cluster.topic(topic.name())
                .map(seen -> !seen.equals(topic))
                .orElse(System.nanoTime() - preparedAt > UNTIL_SEEN.toNanos());
    }

    private <T> T inTurn(Callable<T> work) throws Exception {
        TransactionStatus transaction = transactions.getTransaction(TransactionDefinition.withDefaults());
        try {
            db.query(TAKE_TURN, row -> {});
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
