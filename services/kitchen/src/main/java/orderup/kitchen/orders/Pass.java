package orderup.kitchen.orders;

import com.fasterxml.uuid.Generators;
import com.fasterxml.uuid.NoArgGenerator;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import orderup.contracts.Fold;
import orderup.contracts.Item;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent;
import orderup.contracts.Restaurant;
import orderup.kitchen.menu.Menu;
import orderup.kitchen.outbox.Outbox;
import orderup.kitchen.restaurants.Restaurants;
import orderup.web.ResultPage;
import orderup.web.access.Caller;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Where every order goes by. Each command is one transaction, which stores the order and queues its events. */
@Service
class Pass {
    private static final int CLEARED_AT_ONCE = 200;

    /** Ids that grow with time keep every index on them compact, however long the history. */
    private final NoArgGenerator ids = Generators.timeBasedEpochRandomGenerator();

    private final Restaurants restaurants;
    private final Menu menu;
    private final Orders orders;
    private final Outbox outbox;
    private final Clock clock;

    Pass(Restaurants restaurants, Menu menu, Orders orders, Outbox outbox, Clock clock) {
        this.restaurants = restaurants;
        this.menu = menu;
        this.orders = orders;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** Which order a request is for, who sent it, and its {@code If-Match} header. */
    record Target(
            String restaurant,
            String orderId,
            Caller caller,
            @Nullable String ifMatch) {}

    @Transactional
    Order place(String restaurant, NewOrder request, Caller caller) {
        StationRights.refuseTablet(caller);
        Instant now = clock.instant();
        Offer offer = offer(restaurant, NewItem.names(request.items()), now);
        int number = orders.nextNumber(restaurant, offer.restaurant().businessDayAt(now));
        OrderEvent placed = request.place(offer, ids.generate().toString(), number, caller.name(), now);
        Order order = Fold.apply(null, placed);
        menu.draw(restaurant, offer.menu(), increases(List.of(), order), request.force());
        orders.add(order);
        outbox.addEvents(List.of(placed));
        return order;
    }

    @Transactional
    Order run(Target target, Command command) {
        return commit(lock(target), command, target.caller());
    }

    @Transactional
    Order sell(Target target, Sale sale) {
        Orders.Stored stored = lock(target);
        Offer offer = offer(target.restaurant(), sale.names(stored.order()), clock.instant());
        Order order = commit(stored, sale.against(offer), target.caller());
        menu.draw(target.restaurant(), offer.menu(), increases(stored.order().items(), order), sale.force());
        return order;
    }

    /** Returns how many it cleared, which is a batch at most. */
    @Transactional
    int clear(String restaurant, ClearEarlier command, Caller caller) {
        if (!command.as().closed()) {
            throw HttpRefusal.invalid("as", "must be served or cancelled");
        }
        LocalDate today = restaurants.get(restaurant).businessDayAt(clock.instant());
        List<Orders.Stored> earlier = orders.lockOnBoardBefore(restaurant, today, CLEARED_AT_ONCE);
        earlier.forEach(stored -> commit(stored, command, caller));
        return earlier.size();
    }

    Order get(String restaurant, String orderId) {
        return orders.find(restaurant, orderId)
                .orElseThrow(() -> missing(restaurant, orderId))
                .order();
    }

    ResultPage<Orders.Stored> open(String restaurant, long cursor, int limit) {
        restaurants.get(restaurant);
        return ResultPage.of(
                limit, most -> orders.open(restaurant, cursor, most), stored -> Long.toString(stored.seq()));
    }

    private Orders.Stored lock(Target target) {
        Orders.Stored stored = orders.lock(target.restaurant(), target.orderId())
                .orElseThrow(() -> missing(target.restaurant(), target.orderId()));
        Versions.check(target.ifMatch(), stored.order());
        return stored;
    }

    private Order commit(Orders.Stored stored, Command command, Caller caller) {
        // An order's time never runs backwards, even if the machine's clock does.
        Instant at = Collections.max(List.of(clock.instant(), stored.changedAt()));
        Decision decision = Decision.decide(stored.order(), command, caller.name(), at);
        if (caller.station() != null) {
            StationRights.check(
                    caller.station(), restaurants.get(decision.restaurant), command, stored.order(), decision.order());
        }
        if (!decision.events().isEmpty()) {
            orders.update(decision.order(), at, !(command instanceof TakeStep || command instanceof ClearEarlier));
            outbox.addEvents(decision.events());
        }
        return decision.order();
    }

    private Offer offer(String restaurantId, List<String> names, Instant now) {
        Restaurant restaurant = restaurants.get(restaurantId);
        return new Offer(restaurant, menu.lookUp(restaurantId, restaurant.businessDayAt(now), names));
    }

    /** For each line that is new or has grown, by how much. */
    private static Map<Item, BigDecimal> increases(List<Item> before, Order after) {
        Map<String, BigDecimal> had = before.stream().collect(Collectors.toMap(Item::id, Item::quantity));
        Map<Item, BigDecimal> increases = new LinkedHashMap<>();
        after.items()
                .forEach(item ->
                        increases.put(item, item.quantity().subtract(had.getOrDefault(item.id(), BigDecimal.ZERO))));
        increases.values().removeIf(increase -> increase.signum() <= 0);
        return increases;
    }

    private HttpRefusal missing(String restaurant, String orderId) {
        return HttpRefusal.notFound(restaurants.get(restaurant).name() + " has no order '" + orderId + "'.");
    }
}
