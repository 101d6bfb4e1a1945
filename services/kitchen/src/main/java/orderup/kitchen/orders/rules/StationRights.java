package orderup.kitchen.orders.rules;

import java.util.Set;
import orderup.contracts.Item;
import orderup.contracts.ItemStatus;
import orderup.contracts.Order;
import orderup.contracts.Restaurant;
import org.jspecify.annotations.Nullable;

/** A tablet that is paired with a station may cook that station's lines, and do nothing else to an order. */
public final class StationRights {
    private StationRights() {}

    public static void checkPlacing(@Nullable String pairedStation) {
        if (pairedStation != null) {
            throw refusal(pairedStation);
        }
    }

    public static void check(String station, Restaurant restaurant, OrderCommand command, Order before, Order after) {
        if (!(command instanceof TakeStep take) || !take.step().allowedForTablets()) {
            throw refusal(station);
        }
        String own = restaurant
                .findStation(station)
                .orElseThrow(() -> new OrderRefusal(OrderRefusal.Kind.FORBIDDEN, null, "stationGone", station));
        Set<Item> untouched = Set.copyOf(after.items());
        for (Item item : before.items()) {
            boolean atThisStation = restaurant.stationFor(item.station()).equals(own);
            if (!untouched.contains(item)
                    && (!atThisStation || (take.step() == Step.RECALL && item.status() == ItemStatus.SERVED))) {
                throw refusal(station);
            }
        }
    }

    private static OrderRefusal refusal(String station) {
        return new OrderRefusal(OrderRefusal.Kind.FORBIDDEN, null, "notThisStation", station);
    }
}
