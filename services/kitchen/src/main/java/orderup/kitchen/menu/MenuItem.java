package orderup.kitchen.menu;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import orderup.contracts.DishNames;
import orderup.contracts.Modifier;
import orderup.contracts.Money;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be ordered. An order's line takes from it whatever the till left out.
 *
 * @param id the till's own, or one that was made up for it
 * @param station null for the restaurant's default
 * @param modifiers those on offer, with their prices
 * @param allergens what the dish contains
 */
public record MenuItem(
        String id,
        String name,
        @Nullable String category,
        @Money @Nullable BigDecimal price,
        @Nullable String station,
        List<Modifier> modifiers,
        List<String> allergens) {

    /** Names are the same whatever their letter case and the spaces around them. */
    public static String key(String name) {
        return Normalizer.normalize(name.strip().toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
    }

    MenuItem atStation(String newStation) {
        return new MenuItem(id, name, category, price, newStation, modifiers, allergens);
    }

    /** The price of a modifier that is on offer. */
    public @Nullable BigDecimal priceOf(String modifier) {
        return modifiers.stream()
                .filter(offered -> DishNames.key(offered.name()).equals(DishNames.key(modifier)))
                .findFirst()
                .map(Modifier::price)
                .orElse(null);
    }
}
