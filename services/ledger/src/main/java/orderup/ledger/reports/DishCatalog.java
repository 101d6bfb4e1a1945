package orderup.ledger.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import orderup.contracts.DishNames;
import orderup.ledger.projections.DailyTotals;
import orderup.ledger.projections.SoldDish;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Decides which lines of a restaurant are one dish, and what that dish is called. The ledger never sees the menu. */
final class DishCatalog {
    private final Map<String, String> latestNames = new HashMap<>();
    private final Map<String, Set<String>> idsByLatestName = new HashMap<>();
    private final Map<String, Set<String>> idsByAnyName = new HashMap<>();

    /** A row of a report: a dish on the menu, or else the loose form of a name. */
    private record DishKey(@Nullable String menuItem, String looseName) {}

    /** @param sold every name under which each dish on the menu was sold, oldest first */
    DishCatalog(List<SoldDish> sold) {
        for (SoldDish dish : sold) {
            String id = Objects.requireNonNull(dish.menuItem());
            latestNames.put(id, dish.name());
            index(idsByAnyName, id, dish.name());
        }
        latestNames.forEach((id, name) -> index(idsByLatestName, id, name));
    }

    /** Reads the names, after summing the days of the report and the newest day. */
    static DishCatalog load(JdbcClient db, DailyTotals dailyTotals, ReportScope scope) {
        String restaurant = scope.restaurant().id();
        dailyTotals.refresh(restaurant, scope.days().from(), scope.days().to(), false);
        dailyTotals.refreshNewest(restaurant);
        return new DishCatalog(
                db.sql("SELECT menu_item, name FROM ledger.dish_names WHERE restaurant = ? ORDER BY last_sold, name")
                        .param(restaurant)
                        .query((row, n) -> new SoldDish(row.getString(1), row.getString(2)))
                        .list());
    }

    /**
     * Brings together the figures that belong to one dish.
     *
     * @param weight how much was sold. A dish that is on no menu gets the spelling that has the most.
     */
    <T> Map<SoldDish, List<T>> group(Map<SoldDish, T> figures, ToDoubleFunction<T> weight) {
        Map<DishKey, SoldDish> dishes = new HashMap<>();
        Map<SoldDish, List<T>> groups = new HashMap<>();
        figures.entrySet().stream()
                .sorted(Comparator.<Map.Entry<SoldDish, T>>comparingDouble(
                                entry -> -weight.applyAsDouble(entry.getValue()))
                        .thenComparing(entry -> entry.getKey().name()))
                .forEach(entry -> {
                    SoldDish dish = dishes.computeIfAbsent(keyOf(entry.getKey()), key -> named(key, entry.getKey()));
                    groups.computeIfAbsent(dish, absent -> new ArrayList<>()).add(entry.getValue());
                });
        return groups;
    }

    private DishKey keyOf(SoldDish sold) {
        if (sold.menuItem() != null) {
            return new DishKey(sold.menuItem(), "");
        }
        String name = DishNames.key(sold.name());
        Set<String> ids = idsByLatestName.getOrDefault(name, idsByAnyName.getOrDefault(name, Set.of()));
        return ids.size() == 1 ? new DishKey(ids.iterator().next(), "") : new DishKey(null, name);
    }

    private SoldDish named(DishKey key, SoldDish mostSold) {
        String id = key.menuItem();
        return new SoldDish(id, id == null ? mostSold.name() : latestNames.getOrDefault(id, mostSold.name()));
    }

    private static void index(Map<String, Set<String>> ids, String id, String name) {
        ids.computeIfAbsent(DishNames.key(name), absent -> new HashSet<>()).add(id);
    }
}
