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

/** Every event, once, for ever. All else in the ledger follows from it. */
@Repository
public class Journal {
    private static final BulkInsert<DecodedEvent> JOURNAL = new BulkInsert<DecodedEvent>("ledger.journal")
            .column("order_id", "text", DecodedEvent::orderId)
            .column("version", "int", DecodedEvent::version)
            .column(
                    "type",
                    "text",
                    delivery -> delivery.event() == null
                            ? "unknown"
                            : delivery.event().eventName())
            .column(
                    "event",
                    "text",
                    delivery -> Json.MAPPER.writeValueAsBytes(
                            delivery.event() == null ? delivery.record().envelope() : delivery.event()));

    private final JdbcTemplate db;

    Journal(JdbcTemplate db) {
        this.db = db;
    }

    /** Repeats are sifted out beforehand, and one that slips through fails the batch. */
    public void append(List<DecodedEvent> deliveries) {
        JOURNAL.copy(db, deliveries);
    }

    /** The entries of these orders, each order's in sequence. */
    public List<JournalEntry> of(Collection<String> orderIds) {
        return db.query(
                "SELECT * FROM ledger.journal WHERE order_id = ANY (?) ORDER BY order_id, version",
                (row, n) -> new JournalEntry(
                        row.getString("order_id"),
                        row.getInt("version"),
                        row.getString("type"),
                        row.getString("event")),
                (Object) orderIds.toArray(String[]::new));
    }

    /** How far these entries bring each of their orders. */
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
