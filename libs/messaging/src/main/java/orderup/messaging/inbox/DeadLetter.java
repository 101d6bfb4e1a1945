package orderup.messaging.inbox;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import orderup.messaging.topics.ConsumedRecord;
import org.jspecify.annotations.Nullable;

/** A record that a consumer has set aside, with all that it came with. */
public record DeadLetter(
        long id, State state, String reason, @Nullable String orderId, Instant at, ConsumedRecord record) {
    /** What became of it. */
    public enum State {
        /** It cannot be read or stored, and waits for the operator. */
        @JsonProperty("dead")
        DEAD,
        /** It waits behind a dead letter or a missing event of its order. */
        @JsonProperty("parked")
        PARKED,
        /** Kept a while, for other copies of the consumer to apply too. */
        @JsonProperty("applied")
        APPLIED,
        @JsonProperty("discarded")
        DISCARDED
    }
}
