package orderup.contracts;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Locale;

/** The status of an order, which follows from the statuses of its lines. */
public enum OrderStatus {
    /** Some line is still to be cooked. */
    @JsonProperty("open")
    OPEN,
    /** Everything is cooked, and some of it waits to be served. */
    @JsonProperty("ready")
    READY,
    @JsonProperty("served")
    SERVED,
    /** The order was cancelled, or each of its lines was voided. */
    @JsonProperty("cancelled")
    CANCELLED;

    /** The status as the API and the wire spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether nothing is left to cook or serve. */
    public boolean closed() {
        return this == SERVED || this == CANCELLED;
    }

    static OrderStatus of(List<Item> items) {
        OrderStatus status = CANCELLED;
        for (Item item : items) {
            switch (item.status()) {
                case HELD, QUEUED, COOKING -> {
                    return OPEN;
                }
                case COOKED -> status = READY;
                case SERVED -> status = status == READY ? READY : SERVED;
                case VOIDED -> {}
            }
        }
        return status;
    }
}
