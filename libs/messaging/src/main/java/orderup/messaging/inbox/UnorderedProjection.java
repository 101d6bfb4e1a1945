package orderup.messaging.inbox;

import java.util.List;
import orderup.messaging.topics.ConsumedRecord;

/**
 * Builds a consumer's state from a topic whose records are independent, so that a dead letter holds back no other
 * record.
 */
public interface UnorderedProjection {
    /** A record that cannot be read or stored. */
    record Rejected(ConsumedRecord record, String reason) {}

    /** Applies the records, and skips repeats. Like a {@link Projection}, it throws only during an outage. */
    List<Rejected> apply(List<ConsumedRecord> records);
}
