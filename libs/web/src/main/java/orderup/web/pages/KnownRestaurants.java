package orderup.web.pages;

import java.util.List;
import java.util.Optional;
import orderup.contracts.Restaurant;

/**
 * The restaurants that pages can name and link to. This is an interface because they come from Kafka, on which this
 * module does not depend.
 */
public interface KnownRestaurants {
    /** The restaurants known so far, sorted by name. */
    List<Restaurant> all();

    /** The restaurant with this id, if it is known so far. */
    Optional<Restaurant> find(String id);

    /**
     * The restaurant with this id. Returns nothing if Kafka is unreachable, so that it is unknown whether the
     * restaurant exists.
     *
     * @throws HttpRefusal if it is certain that there is no such restaurant
     */
    Optional<Restaurant> check(String id);
}
