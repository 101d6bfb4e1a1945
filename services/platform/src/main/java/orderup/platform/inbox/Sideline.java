package orderup.platform.inbox;

import java.util.List;
import orderup.platform.kafka.Letter;

/** What a consumer makes of a topic whose records stand alone, so that a dead letter holds up no other. */
public interface Sideline {
    /** A record that cannot be read or stored. */
    record Rejected(Letter letter, String reason) {}

    /** Applies the records, passing over repeats. Throws only for an outage, as a {@link Projection} does. */
    List<Rejected> apply(List<Letter> letters);
}
