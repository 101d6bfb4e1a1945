package orderup.kitchen.menu;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import orderup.contracts.Item;
import orderup.kitchen.restaurants.Restaurants;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** How many portions are left of the menu items that somebody counts. */
@Repository
public class StockCounts {
    private final JdbcClient db;
    private final Menu menu;
    private final Restaurants restaurants;

    StockCounts(JdbcClient db, Menu menu, Restaurants restaurants) {
        this.db = db;
        this.menu = menu;
        this.restaurants = restaurants;
    }

    /** More was ordered of a dish than was left. */
    public record Shortage(String dish, BigDecimal left) {}

    /**
     * Subtracts an order's lines from what is left, in the order's transaction. No count goes below zero.
     *
     * @param quantities how much of each line is new
     * @return the dishes of which there was not enough; the caller may then roll back
     */
    public List<Shortage> take(String restaurant, MenuLookup lookup, Map<Item, BigDecimal> quantities) {
        Map<MenuItem, BigDecimal> wanted = new LinkedHashMap<>();
        quantities.forEach((line, quantity) ->
                lookup.counted(line).ifPresent(item -> wanted.merge(item, quantity, BigDecimal::add)));
        if (wanted.isEmpty()) {
            return List.of();
        }
        // This locks the restaurant, as every change to a count does, so two tills cannot both get the last portion.
        restaurants.announceChange(restaurant);
        List<Shortage> shortages = new ArrayList<>();
        wanted.forEach((item, quantity) -> menu.find(restaurant, item.id())
                .map(MenuListing::left)
                .ifPresent(left -> {
                    if (left.compareTo(quantity) < 0) {
                        shortages.add(new Shortage(item.name(), left));
                    }
                    store(restaurant, item.id(), left.subtract(quantity).max(BigDecimal.ZERO));
                }));
        return shortages;
    }

    @Transactional
    MenuListing setLeft(String restaurant, String id, @Nullable BigDecimal left) {
        restaurants.announceChange(restaurant);
        store(restaurant, id, left);
        return menu.get(restaurant, id);
    }

    private void store(String restaurant, String id, @Nullable BigDecimal left) {
        db.sql("UPDATE kitchen.menu SET remaining = ? WHERE restaurant = ? AND id = ?")
                .params(Arrays.asList(left == null ? null : DecimalScale.quantity(left), restaurant, id))
                .update();
    }
}
