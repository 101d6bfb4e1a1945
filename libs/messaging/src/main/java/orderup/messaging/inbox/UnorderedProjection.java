package orderup.messaging.inbox;

import java.util.List;
import orderup.messaging.topics.ConsumedRecord;

/** What a consumer makes of a topic whose records stand alone, so that a dead letter holds up no other. */
public interface UnorderedProjection {
    /** A record that cannot be read or stored. */
    record Rejected(ConsumedRecord record, String reason) {}

    /** Applies the records, passing over repeats. Throws only for an outage, as a {@link Projection} does. */
    List<Rejected> apply(List<ConsumedRecord> letters);
}
