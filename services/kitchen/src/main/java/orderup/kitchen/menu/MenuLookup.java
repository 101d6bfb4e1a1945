package orderup.kitchen.menu;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import orderup.contracts.Item;
import org.jspecify.annotations.Nullable;

/** The part of a menu that one request names. */
public final class MenuLookup {
    public static final MenuLookup EMPTY = new MenuLookup(List.of());

    private final Map<String, List<MenuListing>> byName;

    MenuLookup(List<MenuListing> listings) {
        byName = listings.stream()
                .collect(Collectors.groupingBy(
                        listing -> MenuItem.key(listing.item().name())));
    }

    /** The item of this name. Where several share it, as sizes may, the price tells them apart. */
    public Optional<MenuItem> find(String name, @Nullable BigDecimal price) {
        return listing(name, price).map(MenuListing::item);
    }

    /** The line's item, if somebody counts how many are left of it. */
    Optional<MenuItem> counted(Item line) {
        return listing(line.name(), line.unitPrice())
                .filter(listing -> listing.left() != null)
                .map(MenuListing::item);
    }

    private Optional<MenuListing> listing(String name, @Nullable BigDecimal price) {
        List<MenuListing> named = byName.getOrDefault(MenuItem.key(name), List.of());
        return named.stream()
                .filter(listing -> costs(listing.item(), price))
                .findFirst()
                .or(() -> named.stream().findFirst());
    }

    private static boolean costs(MenuItem item, @Nullable BigDecimal price) {
        return price != null && item.price() != null && item.price().compareTo(price) == 0;
    }
}
