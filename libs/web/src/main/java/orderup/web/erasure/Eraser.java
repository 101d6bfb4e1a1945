package orderup.web.erasure;

import java.util.List;
import java.util.Set;

/** Declared as a bean, by each part of a service that stores what orders say. */
public interface Eraser {
    /** The service that this is part of. */
    String service();

    /**
     * Removes the guest's name and every note from what it holds of these orders, in the caller's transaction. Ids of
     * other restaurants' orders are passed over like unknown ones.
     *
     * @return the ids of those that it holds
     * @throws Refusal if one cannot be erased yet
     */
    Set<String> erase(String restaurant, List<String> orderIds);
}
