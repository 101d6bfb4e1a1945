package orderup.kitchen.orders;

import java.util.List;
import orderup.contracts.Order;

/** A request that sells something, or changes what was sold, and so needs the menu and may run it out. */
interface Sale {
    /** The names of the lines that it is about. */
    List<String> names(Order order);

    /** Whether to sell even what is 86'd. */
    boolean force();

    Command against(Offer offer);
}
