package orderup.contracts;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The parts of an order that a cook must be told of when they change. */
public record OrderDetails(
        @Nullable String table,
        @Nullable String diningOption,
        @Nullable String note) implements Serializable {

    public static OrderDetails of(Order order) {
        return new OrderDetails(order.table(), order.diningOption(), order.note());
    }
}
