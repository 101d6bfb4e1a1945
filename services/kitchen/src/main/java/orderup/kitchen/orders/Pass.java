package orderup.kitchen.orders;

import com.fasterxml.uuid.Generators;
import com.fasterxml.uuid.NoArgGenerator;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import orderup.contracts.Fold;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent;
import orderup.contracts.Restaurant;
import orderup.kitchen.outbox.Outbox;
import orderup.kitchen.restaurants.Restaurants;
import orderup.platform.access.Caller;
import orderup.platform.web.Page;
import orderup.platform.web.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Where every order goes by. Each command is one transaction, which stores the order and queues its events. */
@Service
class Pass {
    /** Ids that grow with time keep every index on them compact, however long the history. */
    private final NoArgGenerator ids = Generators.timeBasedEpochRandomGenerator();

    private final Restaurants restaurants;
    private final Orders orders;
    private final Outbox outbox;
    private final Clock clock;

    Pass(Restaurants restaurants, Orders orders, Outbox outbox, Clock clock) {
        this.restaurants = restaurants;
        this.orders = orders;
        this.outbox = outbox;
        this.clock = clock;
    }

    @Transactional
    Order place(String restaurantId, NewOrder request, Caller caller) {
        Restaurant restaurant = restaurants.get(restaurantId);
        Instant now = clock.instant();
        int number = orders.nextNumber(restaurantId, restaurant.businessDayAt(now));
        OrderEvent placed = request.place(restaurant, ids.generate().toString(), number, caller.name(), now);
        Order order = Fold.apply(null, placed);
        orders.add(order);
        outbox.addEvents(List.of(placed));
        return order;
    }

    /** @param ifMatch the request's header of that name */
    @Transactional
    Order run(String restaurant, String orderId, Command command, Caller caller, @Nullable String ifMatch) {
        Orders.Stored stored = orders.lock(restaurant, orderId).orElseThrow(() -> missing(restaurant, orderId));
        Versions.check(ifMatch, stored.order());
        // An order's time never runs backwards, even if the machine's clock does.
        Instant at = Collections.max(List.of(clock.instant(), stored.changedAt()));
        Decision decision = Decision.decide(stored.order(), command, caller.name(), at);
        if (!decision.events().isEmpty()) {
            orders.update(decision.order(), at, !(command instanceof TakeStep));
            outbox.addEvents(decision.events());
        }
        return decision.order();
    }

    Order get(String restaurant, String orderId) {
        return orders.find(restaurant, orderId)
                .orElseThrow(() -> missing(restaurant, orderId))
                .order();
    }

    Page<Orders.Stored> open(String restaurant, long cursor, int limit) {
        restaurants.get(restaurant);
        return Page.of(limit, most -> orders.open(restaurant, cursor, most), stored -> Long.toString(stored.seq()));
    }

    private Refusal missing(String restaurant, String orderId) {
        return Refusal.notFound(restaurants.get(restaurant).name() + " has no order '" + orderId + "'.");
    }
}
