package orderup.kitchen.orders.rules;

import java.util.List;
import orderup.contracts.Order;

/** A request that sells something or changes what was sold. It needs the menu, and may use up stock. */
public interface PricedRequest {
    /** The names of the lines that it is about. */
    List<String> names(Order order);

    /** Whether to sell even what is 86'd. */
    boolean force();

    OrderCommand priceWith(PricingContext pricing);
}
