package orderup.web.pages;

import java.util.List;
import java.util.Optional;
import orderup.contracts.Restaurant;

/** The restaurants that pages can name and link to. They come from Kafka, of which this module knows nothing. */
public interface KnownRestaurants {
    /** The restaurants known so far, sorted by name. */
    List<Restaurant> all();

    /** The restaurant with this id, if it is known so far. */
    Optional<Restaurant> find(String id);

    /**
     * The restaurant with this id, or nothing if Kafka is unreachable and so its existence cannot be told.
     *
     * @throws HttpRefusal if it is certain that there is no such restaurant
     */
    Optional<Restaurant> check(String id);
}
