package orderup.kitchen.menu;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.contracts.DishNames;
import orderup.contracts.Item;
import org.jspecify.annotations.Nullable;

/** The dishes that one request may be about, by id or by name. */
public final class MenuLookup {
    private final Map<String, MenuListing> byId = new HashMap<>();
    private final Map<String, List<MenuItem>> byName;

    MenuLookup(List<MenuListing> listings) {
        listings.forEach(listing -> byId.putIfAbsent(listing.item().id(), listing));
        byName = listings.stream()
                .map(MenuListing::item)
                .collect(Collectors.groupingBy(item -> DishNames.key(item.name())));
    }

    /** A menu of these dishes, of which none is counted. */
    public static MenuLookup of(MenuItem... dishes) {
        return new MenuLookup(
                Stream.of(dishes).map(dish -> new MenuListing(dish, null, null)).toList());
    }

    public Optional<MenuItem> byId(String id) {
        return Optional.ofNullable(byId.get(id)).map(MenuListing::item);
    }

    /**
     * The dishes that fit a name equally well, the likeliest first. Where several share the name, the exact spelling
     * and then the price tell them apart.
     */
    public List<MenuItem> byName(String name, @Nullable BigDecimal price) {
        List<MenuItem> named = byName.getOrDefault(DishNames.key(name), List.of());
        List<MenuItem> spelt = narrow(named, item -> MenuItem.key(item.name()).equals(MenuItem.key(name)));
        return narrow(
                spelt,
                item -> price != null && item.price() != null && item.price().compareTo(price) == 0);
    }

    /** A line's dish, if it is still on the menu. Only a line of release 0.1.0, which has no id, goes by its name. */
    public Optional<MenuItem> dishOf(Item line) {
        if (line.menuItem() != null) {
            return byId(line.menuItem());
        }
        return line.contains() == null
                ? byName(line.name(), line.unitPrice()).stream().findFirst()
                : Optional.empty();
    }

    /** The line's dish, if somebody counts how many are left of it. */
    Optional<MenuItem> counted(Item line) {
        return dishOf(line)
                .map(dish -> byId.get(dish.id()))
                .filter(listing -> listing.left() != null)
                .map(MenuListing::item);
    }

    private static List<MenuItem> narrow(List<MenuItem> dishes, Predicate<MenuItem> fits) {
        List<MenuItem> fitting = dishes.stream().filter(fits).toList();
        return fitting.isEmpty() ? dishes : fitting;
    }
}
