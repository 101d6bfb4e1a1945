package orderup.web.erasure;

import java.util.List;
import java.util.Set;

/** Erases guests' data. Each part of a service that stores the contents of orders declares one as a bean. */
public interface Eraser {
    /** The service that this is part of. */
    String service();

    /**
     * Removes the guest's name and every note from its data about these orders, in the caller's transaction. It ignores
     * unknown ids, and the ids of other restaurants' orders.
     *
     * @return the ids of the orders about which it has data
     * @throws orderup.web.problems.HttpRefusal if an order cannot be erased yet
     */
    Set<String> erase(String restaurant, List<String> orderIds);
}
