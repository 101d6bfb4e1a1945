package orderup.messaging.inbox;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import orderup.contracts.Envelope;
import orderup.contracts.EventCodec;
import orderup.contracts.OrderEvent;
import orderup.messaging.inbox.DeadLetter.State;
import orderup.messaging.topics.ConsumedRecord;
import orderup.messaging.topics.MonitoredConsumer;
import orderup.runtime.BackgroundWorker;
import orderup.runtime.tracing.TraceContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Stands between a topic and a {@link Projection}. A record that cannot be read or stored becomes a dead letter, later
 * events of its order are parked behind it, and all other orders go on. An outage is thrown to the caller, who
 * brings the same records again.
 *
 * <p>Copies of a consumer share one table. Each looks at it every second, and so follows a retry or a discard that
 * was made through another.
 */
public final class Inbox extends BackgroundWorker {
    private static final Logger log = LoggerFactory.getLogger(Inbox.class);
    private static final Duration SETTLED_KEPT = Duration.ofDays(30);
    private static final int SWEEPS_PER_PRUNE = 3_600;
    private static final String BEHIND = "It waits behind a dead letter of its order.";

    private final String consumer;
    private final EventCodec codec;
    private final Projection projection;
    private final DeadLetters letters;
    private final Set<String> waiting = ConcurrentHashMap.newKeySet();
    private final Map<String, UnorderedProjection> sidelines = new ConcurrentHashMap<>();
    private volatile @Nullable Map<String, String> lastSweep;
    private volatile boolean open;
    private int sweeps;

    /**
     * @param consumer its service's name, for the table {@code dead_letters} in that schema; or one such as
     *     {@code server-webhooks}, for {@code server.webhooks_dead_letters}
     */
    public Inbox(String consumer, EventCodec codec, Projection projection, JdbcClient db, Clock clock) {
        super(consumer + "'s watch on dead letters");
        this.consumer = consumer;
        this.codec = codec;
        this.projection = projection;
        this.letters = new DeadLetters(db, clock, consumer);
    }

    public String consumer() {
        return consumer;
    }

    public String service() {
        return MonitoredConsumer.serviceOf(consumer);
    }

    /** Says that the projection is ready, so that letters from earlier runs may be given to it. */
    public void open() {
        open = true;
    }

    /** The ids of the orders that are held up. */
    public Set<String> heldOrders() {
        return Collections.unmodifiableSet(waiting);
    }

    /** How many records wait for the operator. */
    public long countDead() {
        return letters.countDead();
    }

    /**
     * When this returns, each record has been applied, set aside, or found to be a repeat. Batches of different
     * partitions may come at once.
     */
    public void accept(List<ConsumedRecord> batch) {
        if (lastSweep == null) {
            follow(letters.waitingOrders());
        }
        List<DecodedEvent> ready = new ArrayList<>(batch.size());
        Set<String> troubled = new LinkedHashSet<>();
        for (ConsumedRecord letter : batch) {
            TraceContext.logStep(consumer, "received", letter.envelope());
            try {
                DecodedEvent delivery = read(letter, false);
                if (waiting.contains(delivery.orderId()) || troubled.contains(delivery.orderId())) {
                    troubled.add(setAside(letter, false, BEHIND));
                } else {
                    ready.add(delivery);
                }
            } catch (IOException e) {
                troubled.add(setAside(letter, true, String.valueOf(e.getMessage())));
            }
        }
        for (ApplyFailure setback : projection.apply(ready)) {
            troubled.add(setAside(setback.decoded().record(), setback.dead(), setback.reason()));
        }
        troubled.forEach(this::release);
    }

    /** Takes in a second topic, whose dead letters go to the same table. Returns what accepts its batches. */
    public Consumer<List<ConsumedRecord>> addTopic(String topic, UnorderedProjection sideline) {
        sidelines.put(topic, sideline);
        return batch -> sideline.apply(batch).forEach(rejected -> setAside(rejected.record(), true, rejected.reason()));
    }

    /** Applies whatever letters of an order nothing holds back any more. */
    public synchronized void release(String orderId) {
        if (!orderId.isEmpty()) {
            List<DeadLetter> all = letters.of(orderId);
            boolean gapAllowed = all.stream().anyMatch(letter -> letter.state() == State.DISCARDED);
            List<DeadLetter> dead =
                    all.stream().filter(letter -> letter.state() == State.DEAD).toList();
            all.stream()
                    .filter(letter -> letter.state() == State.PARKED || letter.state() == State.APPLIED)
                    .filter(letter -> dead.stream().allMatch(obstacle -> precedes(letter, obstacle)))
                    .sorted(Comparator.comparingInt(
                            letter -> letter.record().envelope().version()))
                    .takeWhile(letter -> attempt(letter, gapAllowed))
                    .forEach(letter -> letters.move(letter, State.APPLIED, "It was applied."));
            boolean held = letters.of(orderId).stream()
                    .anyMatch(letter -> letter.state() == State.DEAD || letter.state() == State.PARKED);
            if (held) {
                waiting.add(orderId);
            } else {
                waiting.remove(orderId);
            }
        }
    }

    /** Tries dead letters again, and then the events parked behind them. */
    synchronized void retry(List<Long> ids) {
        settle(ids, letter -> {
            UnorderedProjection sideline = sidelines.get(letter.record().topic());
            if (letter.state() == State.DEAD && sideline != null) {
                sideline.apply(List.of(letter.record())).stream()
                        .findFirst()
                        .ifPresentOrElse(
                                rejected -> letters.move(letter, State.DEAD, rejected.reason()),
                                () -> letters.move(letter, State.APPLIED, "It was applied."));
            } else if (letter.state() == State.DEAD && letter.orderId() != null) {
                // One that names no order has nobody to release it, and can never be read.

                letters.move(letter, State.PARKED, BEHIND);
            }
        });
    }

    /** Gives letters up, and lets their orders go on without them. */
    synchronized void discard(List<Long> ids) {
        settle(ids, letter -> {
            if (letter.state() == State.DEAD || letter.state() == State.PARKED) {
                letters.move(letter, State.DISCARDED, letter.reason());
            }
        });
    }

    DeadLetters letters() {
        return letters;
    }

    private void settle(List<Long> ids, Consumer<DeadLetter> change) {
        Set<String> orders = new LinkedHashSet<>();
        for (long id : ids) {
            letters.find(id).ifPresent(letter -> {
                change.accept(letter);
                orders.add(DeadLetters.orderOf(letter.record()));
            });
        }
        orders.forEach(this::release);
    }

    /** Gives one letter to the projection. If that fails, notes why and returns false. */
    private boolean attempt(DeadLetter letter, boolean gapAllowed) {
        try {
            List<ApplyFailure> setbacks = projection.apply(List.of(read(letter.record(), gapAllowed)));
            setbacks.forEach(
                    setback -> letters.move(letter, setback.dead() ? State.DEAD : State.PARKED, setback.reason()));
            return setbacks.isEmpty();
        } catch (IOException e) {
            letters.move(letter, State.DEAD, String.valueOf(e.getMessage()));
            return false;
        }
    }

    private DecodedEvent read(ConsumedRecord letter, boolean gapAllowed) throws IOException {
        Envelope envelope = letter.envelope();
        OrderEvent event = codec.open(envelope).orElse(null);
        String orderId = DeadLetters.orderOf(letter);
        if (!orderId.equals(envelope.orderId())) {
            throw new IOException("Its order id is too long, or holds a NUL.");
        }
        return new DecodedEvent(letter, orderId, envelope.version(), event, gapAllowed);
    }

    private String setAside(ConsumedRecord letter, boolean dead, String reason) {
        TraceContext.logStep(consumer, dead ? "set aside" : "parked", letter.envelope());
        if (letters.add(letter, dead ? State.DEAD : State.PARKED, reason) && dead) {
            log.warn("The {} set aside a dead letter; see 'orderup dead-letters list'. {}", consumer, reason);
        }
        return DeadLetters.orderOf(letter);
    }

    private static boolean precedes(DeadLetter one, DeadLetter other) {
        ConsumedRecord a = one.record();
        ConsumedRecord b = other.record();
        return a.topicId().equals(b.topicId()) && a.partition() == b.partition() && a.offset() < b.offset();
    }

    @Override
    protected void step() throws InterruptedException {
        if (open) {
            // Asked outside the lock, so that a database that hangs does not hold up a consumer that needs none.
            follow(letters.waitingOrders());
        }
        if (++sweeps % SWEEPS_PER_PRUNE == 0) {
            letters.forgetSettled(SETTLED_KEPT);
        }
        Thread.sleep(1_000);
    }

    private synchronized void follow(Map<String, String> now) {
        Map<String, String> before = Objects.requireNonNullElse(lastSweep, Map.of());
        Set<String> orders = new HashSet<>(waiting);
        orders.addAll(now.keySet());
        orders.removeIf(orderId -> now.containsKey(orderId) && now.get(orderId).equals(before.get(orderId)));
        orders.forEach(this::release);
        lastSweep = now;
    }
}
