package orderup.contracts;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Something on a line that a cook has not acknowledged yet. */
public enum Alert {
    @JsonProperty("allergens")
    ALLERGENS,
    @JsonProperty("changed")
    CHANGED,
    @JsonProperty("voided")
    VOIDED
}
