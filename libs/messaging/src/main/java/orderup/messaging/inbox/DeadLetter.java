package orderup.messaging.inbox;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import orderup.messaging.topics.ConsumedRecord;
import org.jspecify.annotations.Nullable;

/** A record that a consumer has set aside, with its position, key, headers and body. */
public record DeadLetter(
        long id, State state, String reason, @Nullable String orderId, Instant at, ConsumedRecord record) {
    /** What has happened to the record. */
    public enum State {
        /** It cannot be read or stored, and waits for the operator. */
        @JsonProperty("dead")
        DEAD,
        /** It waits behind a dead letter or a missing event of its order. */
        @JsonProperty("parked")
        PARKED,
        /** It was applied. It is kept for a while, so that other copies of the consumer can apply it too. */
        @JsonProperty("applied")
        APPLIED,
        @JsonProperty("discarded")
        DISCARDED
    }
}
