package orderup.kitchen.outbox;

import java.util.Collection;
import java.util.List;
import orderup.contracts.Topics;
import orderup.runtime.db.LongTransactions;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Publishes the kept events again when the orders topic is new. They go back into the outbox under their old ids, an
 * order at a time, which puts them ahead of that order's newer events. Orders on the board go at once; the days of
 * closed ones follow in the gaps between live orders.
 */
@Repository
class Replays {
    private static final int EVENTS_AT_A_TIME = 900;

    private final LongTransactions longWork;
    private final JdbcClient db;

    Replays(LongTransactions longWork, JdbcClient db) {
        this.longWork = longWork;
        this.db = db;
    }

    @EventListener
    void begin(TopicReplaced replaced) {
        if (replaced.topic().equals(Topics.ORDERS)) {
            longWork.allow();
            db.sql("""
                    UPDATE kitchen.published p SET replay_up_to = last.version
                    FROM (SELECT key, max(version) AS version FROM kitchen.published GROUP BY key) last WHERE last.key = p.key
                    """).update();
            queue(db.sql("SELECT id FROM kitchen.orders WHERE on_board")
                    .query((row, n) -> row.getString(1))
                    .list());
        }
    }

    /** Returns whether any were left. */
    boolean queueSome() {
        List<String> orders = db.sql(
                        "SELECT key FROM kitchen.published WHERE replay_up_to IS NOT NULL ORDER BY key LIMIT ?")
                .param(EVENTS_AT_A_TIME)
                .query((row, n) -> row.getString(1))
                .list();
        return !orders.isEmpty() && queue(orders);
    }

    /** Returns whether any of these orders had events to repeat. */
    boolean queue(Collection<String> orders) {
        return db.sql("""
                        WITH due AS (DELETE FROM kitchen.published WHERE key = ANY (?) AND replay_up_to IS NOT NULL RETURNING *)
                        INSERT INTO kitchen.outbox (id, topic, at, key, version, headers, body, replay_up_to)
                        SELECT id, ?, at, key, version, headers, body, replay_up_to FROM due
                        """).params(orders.toArray(String[]::new), Topics.ORDERS).update() > 0;
    }
}
