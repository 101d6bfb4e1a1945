package orderup.ledger.journal;

import orderup.contracts.EventCodec;
import orderup.contracts.OrderEvent;
import orderup.contracts.format.Json;
import org.jspecify.annotations.Nullable;

/**
 * One line of the journal.
 *
 * @param json the event; for a type that this release does not know, the record as it came
 */
public record JournalEntry(String orderId, int version, String type, String json) {
    /** Null if its type is unknown. */
    public @Nullable OrderEvent event() {
        Class<? extends Record> known = EventCodec.types().get(type);
        return known == null ? null : (OrderEvent) Json.MAPPER.readValue(json, known);
    }
}
