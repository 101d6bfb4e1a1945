package orderup.staff;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import orderup.contracts.Restaurant;
import orderup.messaging.restaurants.RestaurantDirectory;
import orderup.web.access.AccessRule;
import orderup.web.access.Caller;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Which restaurant a request is about, where its path does not say. */
@Component
public class Scope {
    private final RestaurantDirectory directory;

    Scope(RestaurantDirectory directory) {
        this.directory = directory;
    }

    /** The one that was named, or else the caller's own. Null, for an admin who named none, means all of them. */
    public @Nullable String any(Caller caller, @Nullable String named) {
        return named == null ? caller.restaurant() : one(caller, named);
    }

    public String one(Caller caller, @Nullable String named) {
        String restaurant = named == null ? caller.restaurant() : named;
        if (restaurant == null) {
            throw HttpRefusal.invalid("restaurant", "must be given");
        }
        if (!caller.belongsTo(restaurant)) {
            throw AccessRule.Verdict.OTHER_RESTAURANT.refusal();
        }
        directory.check(restaurant);
        return restaurant;
    }

    /** Nothing while Kafka is away and the restaurant has not been heard of. */
    public Optional<Restaurant> find(@Nullable String restaurant) {
        return restaurant == null ? Optional.empty() : directory.check(restaurant);
    }

    public ZoneId zone(String restaurant) {
        return find(restaurant).map(known -> ZoneId.of(known.timeZone())).orElse(ZoneOffset.UTC);
    }
}
