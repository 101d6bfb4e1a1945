package orderup.kitchen.orders;

import java.util.EnumSet;
import java.util.Set;
import orderup.contracts.Item;
import orderup.contracts.ItemStatus;
import orderup.contracts.Order;
import orderup.contracts.Restaurant;
import orderup.web.access.Caller;
import orderup.web.problems.HttpRefusal;

/** A tablet that is paired with a station may cook that station's lines, and do nothing else to an order. */
final class StationRights {
    private static final Set<Step> STEPS = EnumSet.of(Step.START, Step.COOK, Step.RECALL, Step.ACKNOWLEDGE);

    private StationRights() {}

    static void refuseTablet(Caller caller) {
        if (caller.station() != null) {
            throw refusal(caller.station());
        }
    }

    static void check(String station, Restaurant restaurant, Command command, Order before, Order after) {
        if (!(command instanceof TakeStep take) || !STEPS.contains(take.step())) {
            throw refusal(station);
        }
        Set<Item> untouched = Set.copyOf(after.items());
        for (Item item : before.items()) {
            boolean its = restaurant.stationFor(item.station()).equals(restaurant.stationFor(station));
            if (!untouched.contains(item)
                    && (!its || (take.step() == Step.RECALL && item.status() == ItemStatus.SERVED))) {
                throw refusal(station);
            }
        }
    }

    private static HttpRefusal refusal(String station) {
        return HttpRefusal.forbidden(
                "This tablet may only start, bump, recall and acknowledge the items of the station '" + station + "'.");
    }
}
