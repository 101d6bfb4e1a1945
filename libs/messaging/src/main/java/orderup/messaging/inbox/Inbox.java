package orderup.messaging.inbox;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import orderup.contracts.EventCodec;
import orderup.messaging.inbox.DeadLetter.State;
import orderup.messaging.topics.ConsumedRecord;
import orderup.messaging.topics.MonitoredConsumer;
import orderup.runtime.BackgroundWorker;
import orderup.runtime.tracing.TraceContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Decodes a consumer's records and gives them to its {@link Projection}. A record that cannot be read or stored becomes
 * a dead letter. Later events of its order are parked behind it, and all other orders go on. During an outage the
 * exception reaches the caller, which must bring the same records again.
 *
 * <p>{@link DeadLetterQueue} decides what happens to the records that were set aside. All copies of a consumer share
 * one table of them. Each copy reads that table every second, and so notices a retry or a discard that was made through
 * another copy.
 */
public final class Inbox extends BackgroundWorker {
    private static final Duration RESOLVED_RETENTION = Duration.ofDays(30);
    private static final int POLLS_PER_PRUNE = 3_600;

    private final String consumer;
    private final EventCodec codec;
    private final Projection projection;
    private final DeadLetters deadLetters;
    private final DeadLetterQueue queue;
    private volatile boolean open;
    private int polls;

    /**
     * @param consumer the name of its service, if the dead letters go to that schema's table {@code dead_letters}. A
     *     name such as {@code server-webhooks} selects the table {@code server.webhooks_dead_letters}.
     */
    public Inbox(String consumer, EventCodec codec, Projection projection, JdbcClient db, Clock clock) {
        super(consumer + "'s watch on dead letters");
        this.consumer = consumer;
        this.codec = codec;
        this.projection = projection;
        this.deadLetters = new DeadLetters(db, clock, consumer);
        this.queue = new DeadLetterQueue(consumer, codec, projection, deadLetters);
    }

    public String consumer() {
        return consumer;
    }

    public String service() {
        return MonitoredConsumer.serviceOf(consumer);
    }

    /** Declares that the projection is ready, so that it may be given records that an earlier run set aside. */
    public void open() {
        open = true;
    }

    /** The ids of the orders that have a dead letter or a parked event. */
    public Set<String> heldOrders() {
        return queue.heldOrders();
    }

    /** How many dead letters wait for the operator. */
    public long countDead() {
        return deadLetters.countDead();
    }

    /**
     * When this returns, each record has been applied, set aside, or found to be a repeat. Several threads may call it
     * at once, with batches of different partitions.
     */
    public void accept(List<ConsumedRecord> batch) {
        queue.loadOnce();
        Set<String> heldOrders = queue.heldOrders();
        List<DecodedEvent> ready = new ArrayList<>(batch.size());
        Set<String> affectedOrders = new LinkedHashSet<>();
        for (ConsumedRecord record : batch) {
            TraceContext.logStep(consumer, "received", record.envelope());
            try {
                DecodedEvent decoded = DecodedEvent.decode(codec, record, false);
                if (heldOrders.contains(decoded.orderId()) || affectedOrders.contains(decoded.orderId())) {
                    affectedOrders.add(queue.setAside(record, State.PARKED, DeadLetterQueue.BEHIND_DEAD_LETTER));
                } else {
                    ready.add(decoded);
                }
            } catch (IOException e) {
                affectedOrders.add(queue.setAside(record, State.DEAD, String.valueOf(e.getMessage())));
            }
        }
        for (ApplyFailure failure : projection.apply(ready)) {
            affectedOrders.add(queue.setAside(failure.decoded().record(), failure.state(), failure.reason()));
        }
        // A parked event may wait for one that came later in this batch, so each of these orders is tried again.
        affectedOrders.forEach(queue::release);
    }

    /** Adds a second topic, whose dead letters go to the same table. Returns the handler for that topic's batches. */
    public Consumer<List<ConsumedRecord>> addTopic(String topic, UnorderedProjection unordered) {
        queue.addTopic(topic, unordered);
        return batch -> unordered
                .apply(batch)
                .forEach(rejected -> queue.setAside(rejected.record(), State.DEAD, rejected.reason()));
    }

    /** Applies those of an order's parked events that no dead letter holds back any more. */
    public void release(String orderId) {
        queue.release(orderId);
    }

    DeadLetters deadLetters() {
        return deadLetters;
    }

    DeadLetterQueue queue() {
        return queue;
    }

    @Override
    protected void step() throws InterruptedException {
        if (open) {
            queue.refresh();
        }
        if (++polls % POLLS_PER_PRUNE == 0) {
            deadLetters.deleteResolved(RESOLVED_RETENTION);
        }
        Thread.sleep(1_000);
    }
}
