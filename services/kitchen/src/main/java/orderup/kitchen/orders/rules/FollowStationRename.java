package orderup.kitchen.orders.rules;

import orderup.contracts.OrderEvent.StationRenamed;

/** Routes an open order's lines to the new name of their station. */
public record FollowStationRename(String from, String to) implements OrderCommand {
    @Override
    public boolean limitsSize() {
        return false;
    }

    @Override
    public void decide(Decision d) {
        if (d.order().items().stream().anyMatch(item -> item.station().equalsIgnoreCase(from))) {
            d.publish(new StationRenamed(d.restaurant, d.orderId, d.number, d.nextVersion(), d.at, from, to, d.caller));
        }
    }
}
