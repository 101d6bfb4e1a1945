package orderup.kitchen.orders.rules;

import java.util.List;
import orderup.contracts.Order;
import orderup.kitchen.menu.DishReference;

/** A request that sells something or changes what was sold. It needs the menu, and may use up stock. */
public interface PricedRequest {
    /** The dishes of the lines that it is about. */
    List<DishReference> dishes(Order order);

    /** Whether to sell even what is 86'd. */
    boolean force();

    OrderCommand priceWith(PricingContext pricing);
}
