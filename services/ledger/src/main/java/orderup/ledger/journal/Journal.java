package orderup.ledger.journal;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import orderup.contracts.format.Json;
import orderup.messaging.inbox.DecodedEvent;
import orderup.messaging.inbox.ProjectedOrder;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** The append-only table that holds each order event once. The other tables of live orders are derived from it. */
@Repository
public class Journal {
    private static final BulkInsert<DecodedEvent> JOURNAL = new BulkInsert<DecodedEvent>("ledger.journal")
            .column("order_id", "text", DecodedEvent::orderId)
            .column("version", "int", DecodedEvent::version)
            .column(
                    "type",
                    "text",
                    decoded -> decoded.event() == null
                            ? "unknown"
                            : decoded.event().eventName())
            .column(
                    "event",
                    "text",
                    decoded -> Json.MAPPER.writeValueAsBytes(
                            decoded.event() == null ? decoded.record().envelope() : decoded.event()));

    private final JdbcTemplate db;

    Journal(JdbcTemplate db) {
        this.db = db;
    }

    /** Appends new events. The caller removes duplicates first; if one remains, the whole batch fails. */
    public void append(List<DecodedEvent> events) {
        JOURNAL.copy(db, events);
    }

    /** Returns the entries of these orders, sorted by order and version. */
    public List<JournalEntry> entriesOf(Collection<String> orderIds) {
        return db.query(
                "SELECT * FROM ledger.journal WHERE order_id = ANY (?) ORDER BY order_id, version",
                (row, n) -> new JournalEntry(
                        row.getString("order_id"),
                        row.getInt("version"),
                        row.getString("type"),
                        row.getString("event")),
                (Object) orderIds.toArray(String[]::new));
    }

    /** Folds the entries, and returns the resulting state of each order by its id. */
    public static Map<String, ProjectedOrder> fold(List<JournalEntry> entries) {
        Map<String, ProjectedOrder> orders = new HashMap<>();
        for (JournalEntry entry : entries) {
            orders.put(
                    entry.orderId(),
                    orders.getOrDefault(entry.orderId(), ProjectedOrder.NONE).fold(entry.version(), entry.event()));
        }
        return orders;
    }
}
