package orderup.kitchen.menu;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orderup.contracts.format.Json;
import orderup.kitchen.restaurants.Restaurants;
import orderup.web.problems.HttpRefusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/**
 * Each restaurant's menu. Every change also raises the restaurant's version, which tells the screens to fetch the menu
 * again.
 */
@Repository
public class Menu {
    public static final int MAX_ITEMS = 10_000;

    private final JdbcClient db;
    private final Restaurants restaurants;

    Menu(JdbcClient db, Restaurants restaurants) {
        this.db = db;
        this.restaurants = restaurants;
    }

    /** The whole menu, in the order in which its items were added. */
    public List<MenuItem> items(String restaurant) {
        return listings(restaurant).stream().map(MenuListing::item).toList();
    }

    /** Adds the items. An item with a known id replaces the old one, and keeps its photo and its count. */
    @Transactional
    public void saveAll(String restaurant, List<MenuItem> items) {
        String currency = restaurants.lock(restaurant).currency();
        for (MenuItem given : items) {
            var item = new MenuItem(
                    given.id(),
                    given.name(),
                    given.category(),
                    DecimalScale.price(given.price(), currency),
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
                > MAX_ITEMS) {
            throw HttpRefusal.tooLarge("A menu can have at most " + MAX_ITEMS + " items.");
        }
        restaurants.announceChange(restaurant);
    }

    /** The menu items with these names, followed by the day's specials with these names. */
    public MenuLookup lookUp(String restaurant, LocalDate day, Collection<String> names) {
        return new MenuLookup(db.sql("""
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

    List<MenuListing> listings(String restaurant) {
        return db.sql("SELECT * FROM kitchen.menu WHERE restaurant = ? ORDER BY seq")
                .param(restaurant)
                .query(Menu::listing)
                .list();
    }

    MenuListing get(String restaurant, String id) {
        return find(restaurant, id)
                .orElseThrow(() ->
                        HttpRefusal.notFound(restaurants.get(restaurant).name() + " has no menu item '" + id + "'."));
    }

    @Transactional
    void remove(String restaurant, String id) {
        restaurants.announceChange(restaurant);
        get(restaurant, id);
        db.sql("DELETE FROM kitchen.menu WHERE restaurant = ? AND id = ?")
                .params(restaurant, id)
                .update();
    }

    Optional<MenuListing> find(String restaurant, String id) {
        return db.sql("SELECT * FROM kitchen.menu WHERE restaurant = ? AND id = ?")
                .params(restaurant, id)
                .query(Menu::listing)
                .optional();
    }

    private static MenuListing listing(ResultSet row, int number) throws SQLException {
        return new MenuListing(
                Json.MAPPER.readValue(row.getString("body"), MenuItem.class),
                row.getBigDecimal("remaining"),
                row.getString("photo"));
    }
}
