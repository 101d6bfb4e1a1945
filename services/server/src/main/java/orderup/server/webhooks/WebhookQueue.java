package orderup.server.webhooks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import orderup.contracts.OrderEvent;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/**
 * The queue of deliveries, in the database. A <em>lane</em> is the part of the queue for one order and one webhook.
 * Only the first pending delivery of a lane is ever attempted, so the events of an order arrive in order.
 *
 * <p>Code that changes a delivery must lock its lane first. All times come from the database's clock, which all copies
 * of the server share.
 */
@Repository
class WebhookQueue {
    /** This delay is negative, so that the lane is still due if the clock steps back. */
    private static final Duration NO_DELAY = Duration.ofDays(-1);

    /** This is much longer than the period in which the kitchen can replay a closed order. */
    static final Duration LANE_RETENTION = Duration.ofDays(30);

    /** A claim that is not renewed expires after this time. Another copy of the server can then take the lane. */
    private static final Duration CLAIM_DURATION = Duration.ofSeconds(5);

    private static final Duration GIVE_UP_AFTER = Duration.ofDays(3);

    private final UUID holderId = UUID.randomUUID();
    private final JdbcClient db;

    WebhookQueue(JdbcClient db) {
        this.db = db;
    }

    record NewDelivery(OrderEvent event, WebhookPayload payload) {}

    /** The first pending delivery of a lane that this process has claimed. */
    record ClaimedDelivery(Webhook webhook, String orderId, long deliveryId, int failures, WebhookPayload payload) {}

    /** The last version seen of each of these orders. Orders that have no lane are left out. */
    Map<String, Integer> lastVersions(Webhook webhook, List<String> orderIds) {
        Map<String, Integer> lastVersions = new HashMap<>();
        db.sql("SELECT order_id, version FROM server.webhook_lanes WHERE webhook = ? AND order_id = ANY (?)")
                .params(webhook.id(), orderIds.toArray(String[]::new))
                .query(row -> {
                    lastVersions.put(row.getString(1), row.getInt(2));
                });
        return lastVersions;
    }

    /**
     * Stores each order's last version, and adds the deliveries. This is idempotent, because another copy of the server
     * may be storing the same events after a rebalance.
     */
    void enqueue(Webhook webhook, Map<String, Integer> lastVersions, List<NewDelivery> deliveries) {
        String[] orders =
                deliveries.stream().map(delivery -> delivery.event().orderId()).toArray(String[]::new);
        db.sql("""
                INSERT INTO server.webhook_lanes AS l (webhook, order_id, version, seen_at, due)
                SELECT ?, id, version, now(), CASE WHEN id IN (SELECT unnest(?::text[])) THEN now() + make_interval(secs => ?) END
                FROM unnest(?::text[], ?::int[]) AS seen (id, version) ORDER BY id
                ON CONFLICT (webhook, order_id) DO UPDATE
                SET version = greatest(l.version, excluded.version), seen_at = now(), due = coalesce(l.due, excluded.due)
                """)
                .params(
                        webhook.id(),
                        orders,
                        NO_DELAY.toSeconds(),
                        lastVersions.keySet().toArray(String[]::new),
                        lastVersions.values().stream()
                                .mapToInt(Integer::intValue)
                                .toArray())
                .update();
        db.sql("""
                INSERT INTO server.webhook_deliveries (webhook, order_id, version, event, event_id, traceparent, body)
                SELECT ?, * FROM unnest(?::text[], ?::int[], ?::text[], ?::text[], ?::text[], ?::bytea[])
                ON CONFLICT DO NOTHING
                """)
                .params(
                        webhook.id(),
                        orders,
                        deliveries.stream()
                                .mapToInt(delivery -> delivery.event().version())
                                .toArray(),
                        deliveries.stream()
                                .map(delivery -> delivery.event().eventName())
                                .toArray(String[]::new),
                        deliveries.stream()
                                .map(delivery -> delivery.payload().eventId())
                                .toArray(String[]::new),
                        deliveries.stream()
                                .map(delivery -> delivery.payload().traceparent())
                                .toArray(String[]::new),
                        deliveries.stream()
                                .map(delivery -> delivery.payload().body())
                                .toArray(byte[][]::new))
                .update();
    }

    /**
     * Claims the lanes that have been due for the longest time, except those of orders for which this process has a
     * call in flight.
     */
    @Transactional
    List<ClaimedDelivery> claim(Webhook webhook, int limit, Set<String> inFlight) {
        List<String> orders = db.sql("""
                WITH free AS MATERIALIZED (
                    SELECT order_id FROM server.webhook_lanes
                    WHERE webhook = :webhook AND due <= now() AND order_id <> ALL (:inFlight)
                    ORDER BY due LIMIT :limit FOR NO KEY UPDATE SKIP LOCKED)
                UPDATE server.webhook_lanes l SET holder = :holder, due = now() + make_interval(secs => :claim)
                FROM free WHERE l.webhook = :webhook AND l.order_id = free.order_id RETURNING l.order_id
                """)
                .params(Map.of(
                        "webhook",
                        webhook.id(),
                        "inFlight",
                        inFlight.toArray(String[]::new),
                        "limit",
                        limit,
                        "holder",
                        holderId,
                        "claim",
                        CLAIM_DURATION.toSeconds()))
                .query((row, n) -> row.getString(1))
                .list();
        List<ClaimedDelivery> claims = new ArrayList<>();
        for (String order : orders) {
            firstPending(webhook, order).ifPresentOrElse(claims::add, () -> release(webhook, order, NO_DELAY));
        }
        return claims;
    }

    private Optional<ClaimedDelivery> firstPending(Webhook webhook, String order) {
        return db.sql("""
                SELECT * FROM server.webhook_deliveries
                WHERE webhook = ? AND order_id = ? AND state = 'PENDING' ORDER BY version LIMIT 1
                """)
                .params(webhook.id(), order)
                .query((row, n) -> new ClaimedDelivery(
                        webhook,
                        order,
                        row.getLong("id"),
                        row.getInt("failures"),
                        new WebhookPayload(
                                row.getString("event_id"), row.getString("traceparent"), row.getBytes("body"))))
                .optional();
    }

    /**
     * Extends the claims of this process. A lane that another transaction has locked is skipped, because waiting for it
     * could deadlock. The next renewal covers it.
     */
    void renewClaims(UUID webhook, Set<String> orders) {
        db.sql("""
                UPDATE server.webhook_lanes SET due = now() + make_interval(secs => ?)
                WHERE (webhook, order_id) IN (
                    SELECT webhook, order_id FROM server.webhook_lanes
                    WHERE webhook = ? AND order_id = ANY (?) AND holder = ? FOR NO KEY UPDATE SKIP LOCKED)
                """)
                .params(CLAIM_DURATION.toSeconds(), webhook, orders.toArray(String[]::new), holderId)
                .update();
    }

    /**
     * Shortens waits that were set before the clock stepped back. Otherwise the claim of a copy that has died, or the
     * delay after a failed attempt, would last longer by the size of the step.
     */
    void repairAfterClockStep() {
        db.sql("""
                UPDATE server.webhook_lanes SET due = now() + make_interval(secs => :claim)
                WHERE (webhook, order_id) IN (
                    SELECT webhook, order_id FROM server.webhook_lanes l
                    WHERE due > now() + 2 * make_interval(secs => :claim) AND (holder IS NOT NULL OR (webhook, order_id) IN (
                        SELECT webhook, order_id FROM server.webhook_deliveries WHERE state = 'PENDING' AND attempted_at > now()))
                    FOR NO KEY UPDATE SKIP LOCKED)
                """).param("claim", CLAIM_DURATION.toSeconds()).update();
    }

    /** Stores the result of an attempt, and releases the claim on its lane. */
    @Transactional
    void recordAttempt(ClaimedDelivery claim, AttemptResult result) {
        // The lock is taken in a separate statement, so that the next statements see deliveries that were added while
        // it waited.
        db.sql("SELECT FROM server.webhook_lanes WHERE webhook = ? AND order_id = ? FOR NO KEY UPDATE")
                .params(claim.webhook().id(), claim.orderId())
                .query(row -> {});
        boolean stillPending = db.sql("""
                UPDATE server.webhook_deliveries
                SET attempts = attempts + 1, failures = failures + 1, attempted_at = now(), status = ?, error = ?,
                    state = CASE WHEN ? THEN 'DELIVERED'
                                 WHEN queued_at < now() - make_interval(secs => ?) THEN 'FAILED' ELSE state END
                WHERE id = ? AND state = 'PENDING' RETURNING state = 'PENDING'
                """)
                .params(Arrays.asList(
                        result.status(),
                        result.error(),
                        result.delivered(),
                        GIVE_UP_AFTER.toSeconds(),
                        claim.deliveryId()))
                .query((row, n) -> row.getBoolean(1))
                .optional()
                .orElse(false);
        release(claim.webhook(), claim.orderId(), stillPending ? result.retryDelay(claim.failures()) : NO_DELAY);
    }

    private void release(Webhook webhook, String order, Duration delay) {
        db.sql("""
                UPDATE server.webhook_lanes l SET holder = NULL, due = (
                    SELECT now() + make_interval(secs => ?) FROM server.webhook_deliveries d
                    WHERE d.webhook = l.webhook AND d.order_id = l.order_id AND d.state = 'PENDING' LIMIT 1)
                WHERE webhook = ? AND order_id = ? AND holder = ?
                """).params(delay.toSeconds(), webhook.id(), order, holderId).update();
    }

    /** Makes these deliveries pending, and due now. */
    @Transactional
    int requeue(Webhook webhook, List<Long> deliveries) {
        long[] ids = deliveries.stream().mapToLong(Long::longValue).toArray();
        db.sql("""
                UPDATE server.webhook_lanes SET due = CASE WHEN holder IS NULL THEN now() + make_interval(secs => ?) ELSE due END
                WHERE (webhook, order_id) IN (SELECT webhook, order_id FROM server.webhook_deliveries WHERE webhook = ? AND id = ANY (?))
                """).params(NO_DELAY.toSeconds(), webhook.id(), ids).update();
        return db.sql("""
                UPDATE server.webhook_deliveries SET state = 'PENDING', queued_at = now(), failures = 0
                WHERE webhook = ? AND id = ANY (?)
                """).params(webhook.id(), ids).update();
    }
}
