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
 * The queue of deliveries. A lane holds one order's for one webhook, and only its first pending one is ever tried.
 * Whoever changes a delivery locks its lane first. Times are the database's, which all copies of the server share.
 */
@Repository
class WebhookQueue {
    /** A pause that is long over, so that a clock which steps back does not make a lane wait. */
    private static final Duration AT_ONCE = Duration.ofDays(-1);

    /** Well past the days for which the kitchen can publish a closed order again. */
    static final Duration KEPT = Duration.ofDays(30);

    /** A claim that is not renewed ends after this, and another copy takes the lane. */
    private static final Duration CLAIM = Duration.ofSeconds(5);

    private static final Duration GIVE_UP_AFTER = Duration.ofDays(3);

    private final UUID me = UUID.randomUUID();
    private final JdbcClient db;

    WebhookQueue(JdbcClient db) {
        this.db = db;
    }

    record Queued(OrderEvent event, WebhookPayload message) {}

    /** The first pending delivery of a lane that this process holds. */
    record Claim(Webhook webhook, String orderId, long delivery, int failures, WebhookPayload message) {}

    /** The last version seen of each of these orders that has a lane. */
    Map<String, Integer> versions(Webhook webhook, List<String> orderIds) {
        Map<String, Integer> versions = new HashMap<>();
        db.sql("SELECT order_id, version FROM server.webhook_lanes WHERE webhook = ? AND order_id = ANY (?)")
                .params(webhook.id(), orderIds.toArray(String[]::new))
                .query(row -> {
                    versions.put(row.getString(1), row.getInt(2));
                });
        return versions;
    }

    /** Another copy may be storing the same events after a rebalance, so doing this twice changes nothing. */
    void advance(Webhook webhook, Map<String, Integer> versions, List<Queued> queued) {
        String[] orders = queued.stream().map(one -> one.event().orderId()).toArray(String[]::new);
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
                        AT_ONCE.toSeconds(),
                        versions.keySet().toArray(String[]::new),
                        versions.values().stream().mapToInt(Integer::intValue).toArray())
                .update();
        db.sql("""
                INSERT INTO server.webhook_deliveries (webhook, order_id, version, event, event_id, traceparent, body)
                SELECT ?, * FROM unnest(?::text[], ?::int[], ?::text[], ?::text[], ?::text[], ?::bytea[])
                ON CONFLICT DO NOTHING
                """)
                .params(
                        webhook.id(),
                        orders,
                        queued.stream().mapToInt(one -> one.event().version()).toArray(),
                        queued.stream().map(one -> one.event().eventName()).toArray(String[]::new),
                        queued.stream().map(one -> one.message().eventId()).toArray(String[]::new),
                        queued.stream().map(one -> one.message().traceparent()).toArray(String[]::new),
                        queued.stream().map(one -> one.message().body()).toArray(byte[][]::new))
                .update();
    }

    /** Takes the lanes that have been due longest, except those of orders whose calls are still under way here. */
    @Transactional
    List<Claim> claim(Webhook webhook, int most, Set<String> underWay) {
        List<String> orders = db.sql("""
                WITH free AS MATERIALIZED (
                    SELECT order_id FROM server.webhook_lanes
                    WHERE webhook = :webhook AND due <= now() AND order_id <> ALL (:underWay)
                    ORDER BY due LIMIT :most FOR NO KEY UPDATE SKIP LOCKED)
                UPDATE server.webhook_lanes l SET holder = :me, due = now() + make_interval(secs => :claim)
                FROM free WHERE l.webhook = :webhook AND l.order_id = free.order_id RETURNING l.order_id
                """)
                .params(Map.of(
                        "webhook",
                        webhook.id(),
                        "underWay",
                        underWay.toArray(String[]::new),
                        "most",
                        most,
                        "me",
                        me,
                        "claim",
                        CLAIM.toSeconds()))
                .query((row, n) -> row.getString(1))
                .list();
        List<Claim> claims = new ArrayList<>();
        for (String order : orders) {
            first(webhook, order).ifPresentOrElse(claims::add, () -> release(webhook, order, AT_ONCE));
        }
        return claims;
    }

    private Optional<Claim> first(Webhook webhook, String order) {
        return db.sql("""
                SELECT * FROM server.webhook_deliveries
                WHERE webhook = ? AND order_id = ? AND state = 'PENDING' ORDER BY version LIMIT 1
                """)
                .params(webhook.id(), order)
                .query((row, n) -> new Claim(
                        webhook,
                        order,
                        row.getLong("id"),
                        row.getInt("failures"),
                        new WebhookPayload(
                                row.getString("event_id"), row.getString("traceparent"), row.getBytes("body"))))
                .optional();
    }

    /** A lane that somebody has locked is passed over, since waiting for it could deadlock. The next turn gets it. */
    void renew(UUID webhook, Set<String> orders) {
        db.sql("""
                UPDATE server.webhook_lanes SET due = now() + make_interval(secs => ?)
                WHERE (webhook, order_id) IN (
                    SELECT webhook, order_id FROM server.webhook_lanes
                    WHERE webhook = ? AND order_id = ANY (?) AND holder = ? FOR NO KEY UPDATE SKIP LOCKED)
                """)
                .params(CLAIM.toSeconds(), webhook, orders.toArray(String[]::new), me)
                .update();
    }

    /** After the clock has stepped back, a dead copy's claim or the pause after a failure would last that much longer. */
    void shortenWaits() {
        db.sql("""
                UPDATE server.webhook_lanes SET due = now() + make_interval(secs => :claim)
                WHERE (webhook, order_id) IN (
                    SELECT webhook, order_id FROM server.webhook_lanes l
                    WHERE due > now() + 2 * make_interval(secs => :claim) AND (holder IS NOT NULL OR (webhook, order_id) IN (
                        SELECT webhook, order_id FROM server.webhook_deliveries WHERE state = 'PENDING' AND attempted_at > now()))
                    FOR NO KEY UPDATE SKIP LOCKED)
                """).param("claim", CLAIM.toSeconds()).update();
    }

    /** Writes an attempt into the log, and lets go of its lane. */
    @Transactional
    void settle(Claim claim, AttemptResult receipt) {
        // Locked by a statement of its own, so that those after it see whatever was queued meanwhile.
        db.sql("SELECT FROM server.webhook_lanes WHERE webhook = ? AND order_id = ? FOR NO KEY UPDATE")
                .params(claim.webhook().id(), claim.orderId())
                .query(row -> {});
        boolean again = db.sql("""
                UPDATE server.webhook_deliveries
                SET attempts = attempts + 1, failures = failures + 1, attempted_at = now(), status = ?, error = ?,
                    state = CASE WHEN ? THEN 'DELIVERED'
                                 WHEN queued_at < now() - make_interval(secs => ?) THEN 'FAILED' ELSE state END
                WHERE id = ? AND state = 'PENDING' RETURNING state = 'PENDING'
                """)
                .params(Arrays.asList(
                        receipt.status(),
                        receipt.error(),
                        receipt.delivered(),
                        GIVE_UP_AFTER.toSeconds(),
                        claim.delivery()))
                .query((row, n) -> row.getBoolean(1))
                .optional()
                .orElse(false);
        release(claim.webhook(), claim.orderId(), again ? receipt.pauseAfter(claim.failures()) : AT_ONCE);
    }

    private void release(Webhook webhook, String order, Duration pause) {
        db.sql("""
                UPDATE server.webhook_lanes l SET holder = NULL, due = (
                    SELECT now() + make_interval(secs => ?) FROM server.webhook_deliveries d
                    WHERE d.webhook = l.webhook AND d.order_id = l.order_id AND d.state = 'PENDING' LIMIT 1)
                WHERE webhook = ? AND order_id = ? AND holder = ?
                """).params(pause.toSeconds(), webhook.id(), order, me).update();
    }

    /** Makes these deliveries pending, and due now. */
    @Transactional
    int requeue(Webhook webhook, List<Long> deliveries) {
        long[] ids = deliveries.stream().mapToLong(Long::longValue).toArray();
        db.sql("""
                UPDATE server.webhook_lanes SET due = CASE WHEN holder IS NULL THEN now() + make_interval(secs => ?) ELSE due END
                WHERE (webhook, order_id) IN (SELECT webhook, order_id FROM server.webhook_deliveries WHERE webhook = ? AND id = ANY (?))
                """).params(AT_ONCE.toSeconds(), webhook.id(), ids).update();
        return db.sql("""
                UPDATE server.webhook_deliveries SET state = 'PENDING', queued_at = now(), failures = 0
                WHERE webhook = ? AND id = ANY (?)
                """).params(webhook.id(), ids).update();
    }
}
