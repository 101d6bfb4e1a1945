package orderup.kitchen.orders.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import orderup.contracts.Allergy;
import orderup.contracts.Item;
import orderup.kitchen.menu.OrderLimits;
import org.jspecify.annotations.Nullable;

/** Passes the allergies of a seat, and of the whole table, on to the lines that they concern. */
final class SeatAllergies {
    private SeatAllergies() {}

    /** The line's allergens, followed by those of its seat and of the table that it does not have yet. */
    static List<String> addedTo(List<String> own, @Nullable List<Allergy> allergies, @Nullable Integer seat) {
        List<String> all = new ArrayList<>(own);
        at(seat, allergies).stream().filter(allergen -> !own.contains(allergen)).forEach(all::add);
        if (all.size() > OrderLimits.MAX_MODIFIERS) {
            throw OrderRefusal.invalid("allergies", "tooManyAllergens", OrderLimits.MAX_MODIFIERS);
        }
        return List.copyOf(all);
    }

    /** The line's allergens once the order's allergies have changed. Those that were withdrawn are taken off. */
    static List<String> afterChange(Item line, @Nullable List<Allergy> before, List<Allergy> after) {
        Set<String> withdrawn = at(line.seat(), before);
        withdrawn.removeAll(at(line.seat(), after));
        return addedTo(
                line.allergens().stream()
                        .filter(allergen -> !withdrawn.contains(allergen))
                        .toList(),
                after,
                line.seat());
    }

    private static Set<String> at(@Nullable Integer seat, @Nullable List<Allergy> allergies) {
        Set<String> allergens = new LinkedHashSet<>();
        for (Allergy allergy : Objects.requireNonNullElse(allergies, List.<Allergy>of())) {
            if (allergy.seat() == null || allergy.seat().equals(seat)) {
                allergens.addAll(allergy.allergens());
            }
        }
        return allergens;
    }
}
