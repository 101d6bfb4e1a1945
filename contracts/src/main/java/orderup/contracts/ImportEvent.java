package orderup.contracts;

import java.io.Serializable;
import java.time.Instant;
import java.util.Map;

/**
 * A record of {@link Topics#IMPORTS}. These records may be applied in any order, and more than once. The rules for
 * adding a field are those of {@link OrderEvent}.
 */
public sealed interface ImportEvent extends Serializable {
    String restaurant();

    /** A later import has an id that sorts later. */
    String importId();

    /** Every kind of import event, by its name on the wire. */
    static Map<String, Class<? extends Record>> types() {
        return Map.of(
                "OrderImported", OrderImported.class,
                "RefundImported", RefundImported.class,
                "ImportWithdrawn", ImportWithdrawn.class);
    }

    /** An order from a till's file. If several have the same id, the one from the latest import counts. */
    record OrderImported(String restaurant, String importId, Sale sale) implements ImportEvent {}

    /** A refund from a till's file. Its quantities and amounts are negative, and it is not an order. */
    record RefundImported(String restaurant, String importId, Sale sale) implements ImportEvent {}

    /** An import was undone, so none of its orders and refunds count any more. */
    record ImportWithdrawn(String restaurant, String importId, Instant at) implements ImportEvent {}
}
