package orderup.contracts;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Something on a line that a cook has yet to acknowledge. */
public enum Alert {
    @JsonProperty("allergens")
    ALLERGENS,
    @JsonProperty("changed")
    CHANGED,
    @JsonProperty("voided")
    VOIDED
}
