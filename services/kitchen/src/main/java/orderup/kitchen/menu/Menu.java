package orderup.kitchen.menu;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orderup.contracts.Item;
import orderup.contracts.format.Json;
import orderup.kitchen.restaurants.Restaurants;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Each restaurant's menu. Every change also moves the restaurant's version on, which is how screens hear of it. */
@Repository
public class Menu {
    public static final int MOST_ITEMS = 10_000;

    private final JdbcClient db;
    private final Restaurants restaurants;

    Menu(JdbcClient db, Restaurants restaurants) {
        this.db = db;
        this.restaurants = restaurants;
    }

    /** The whole menu, in the order in which its items were added. */
    public List<MenuItem> items(String restaurant) {
        return listings(restaurant).stream().map(Listing::item).toList();
    }

    /** Adds the items, or replaces those with their ids, whose photos and counts stay. */
    @Transactional
    public void saveAll(String restaurant, List<MenuItem> items) {
        String currency = restaurants.lock(restaurant).currency();
        for (MenuItem given : items) {
            var item = new MenuItem(
                    given.id(),
                    given.name(),
                    given.category(),
                    Pricing.price(given.price(), currency),
                    given.station(),
                    given.modifiers(),
                    given.allergens());
            db.sql("""
                            INSERT INTO kitchen.menu (restaurant, id, name_key, body) VALUES (?, ?, ?, ?)
                            ON CONFLICT (restaurant, id) DO UPDATE SET name_key = excluded.name_key, body = excluded.body
                            """)
                    .params(restaurant, item.id(), MenuItem.key(item.name()), Json.MAPPER.writeValueAsString(item))
                    .update();
        }
        if (db.sql("SELECT count(*) FROM kitchen.menu WHERE restaurant = ?")
                        .param(restaurant)
                        .query(Long.class)
                        .single()
                > MOST_ITEMS) {
            throw HttpRefusal.tooLarge("A menu can have at most " + MOST_ITEMS + " items.");
        }
        restaurants.touch(restaurant);
    }

    /** What the menu, and after it the day's specials, have under these names. */
    public Lookup lookUp(String restaurant, LocalDate day, Collection<String> names) {
        return new Lookup(db.sql("""
                        SELECT body, remaining, photo, 0 AS special, seq FROM kitchen.menu
                        WHERE restaurant = :restaurant AND name_key = ANY (:names)
                        UNION ALL
                        SELECT body, NULL, NULL, 1, -seq FROM kitchen.specials
                        WHERE restaurant = :restaurant AND day = :day AND name_key = ANY (:names)
                        ORDER BY special, seq
                        """)
                .params(Map.of(
                        "restaurant",
                        restaurant,
                        "day",
                        day,
                        "names",
                        names.stream().map(MenuItem::key).toArray(String[]::new)))
                .query(Menu::listing)
                .list());
    }

    /**
     * Takes an order's lines from what is left, in the order's transaction.
     *
     * @param quantities how much of each line is new
     * @param force whether to take them even if there are not enough
     */
    public void draw(String restaurant, Lookup lookup, Map<Item, BigDecimal> quantities, boolean force) {
        Map<MenuItem, BigDecimal> wanted = new LinkedHashMap<>();
        quantities.forEach((line, quantity) ->
                lookup.counted(line).ifPresent(item -> wanted.merge(item, quantity, BigDecimal::add)));
        if (wanted.isEmpty()) {
            return;
        }
        // Every change to a count holds this lock, so two tills cannot both get the last portion.
        restaurants.touch(restaurant);
        wanted.forEach((item, quantity) -> {
            BigDecimal left = find(restaurant, item.id()).map(Listing::left).orElse(null);
            if (left != null && left.compareTo(quantity) < 0 && !force) {
                String state = left.signum() == 0 ? "is 86'd" : "is 86'd after the last " + left.toPlainString();
                throw HttpRefusal.conflict(
                        "'" + item.name() + "' " + state + ". Send \"force\": true to order it anyway.");
            }
            store(
                    restaurant,
                    item.id(),
                    left == null ? null : left.subtract(quantity).max(BigDecimal.ZERO));
        });
    }

    List<Listing> listings(String restaurant) {
        return db.sql("SELECT * FROM kitchen.menu WHERE restaurant = ? ORDER BY seq")
                .param(restaurant)
                .query(Menu::listing)
                .list();
    }

    Listing get(String restaurant, String id) {
        return find(restaurant, id)
                .orElseThrow(() ->
                        HttpRefusal.notFound(restaurants.get(restaurant).name() + " has no menu item '" + id + "'."));
    }

    @Transactional
    Listing setLeft(String restaurant, String id, @Nullable BigDecimal left) {
        restaurants.touch(restaurant);
        store(restaurant, id, left);
        return get(restaurant, id);
    }

    @Transactional
    void remove(String restaurant, String id) {
        restaurants.touch(restaurant);
        get(restaurant, id);
        db.sql("DELETE FROM kitchen.menu WHERE restaurant = ? AND id = ?")
                .params(restaurant, id)
                .update();
    }

    private Optional<Listing> find(String restaurant, String id) {
        return db.sql("SELECT * FROM kitchen.menu WHERE restaurant = ? AND id = ?")
                .params(restaurant, id)
                .query(Menu::listing)
                .optional();
    }

    private void store(String restaurant, String id, @Nullable BigDecimal left) {
        db.sql("UPDATE kitchen.menu SET remaining = ? WHERE restaurant = ? AND id = ?")
                .params(Arrays.asList(left == null ? null : Pricing.quantity(left), restaurant, id))
                .update();
    }

    private static Listing listing(ResultSet row, int number) throws SQLException {
        return new Listing(
                Json.MAPPER.readValue(row.getString("body"), MenuItem.class),
                row.getBigDecimal("remaining"),
                row.getString("photo"));
    }
}
