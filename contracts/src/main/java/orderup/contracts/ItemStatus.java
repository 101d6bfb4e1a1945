package orderup.contracts;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/** The status of one line of an order. */
public enum ItemStatus {
    @JsonProperty("held")
    HELD,
    @JsonProperty("queued")
    QUEUED,
    @JsonProperty("cooking")
    COOKING,
    @JsonProperty("cooked")
    COOKED,
    @JsonProperty("served")
    SERVED,
    @JsonProperty("voided")
    VOIDED;

    /** The status as the API and the wire spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
