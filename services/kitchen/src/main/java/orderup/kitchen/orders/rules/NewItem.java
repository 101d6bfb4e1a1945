package orderup.kitchen.orders.rules;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import orderup.contracts.Alert;
import orderup.contracts.Allergy;
import orderup.contracts.Item;
import orderup.contracts.ItemBuilder;
import orderup.contracts.ItemStatus;
import orderup.contracts.Modifier;
import orderup.contracts.Restaurant;
import orderup.kitchen.menu.DecimalScale;
import orderup.kitchen.menu.DishReference;
import orderup.kitchen.menu.MenuItem;
import orderup.kitchen.menu.MenuLookup;
import orderup.kitchen.menu.NewModifier;
import orderup.kitchen.menu.OrderLimits;
import orderup.runtime.validation.Decimal;
import orderup.runtime.validation.Text;
import org.jspecify.annotations.Nullable;

/** A line in a request. It names its dish by id, by name or both. The price and station that it leaves out come from the menu. */
public record NewItem(
        @Text(OrderLimits.MAX_NAME) @Nullable String name,

        @NotNull @Decimal(from = OrderLimits.MIN_QUANTITY, to = OrderLimits.MAX_QUANTITY, decimals = 3)
        BigDecimal quantity,

        @Decimal(from = "0", to = OrderLimits.MAX_MONEY, decimals = 4) @Nullable
        BigDecimal unitPrice,

        @Decimal(from = "0", to = OrderLimits.MAX_MONEY, decimals = 4) @Nullable
        BigDecimal amount,

        @Size(max = OrderLimits.MAX_MODIFIERS) @Nullable List<@NotNull @Valid NewModifier> modifiers,
        @Text(OrderLimits.MAX_NOTE) @Nullable String note,
        @Text(OrderLimits.MAX_LABEL) @Nullable String station,
        @Min(0) @Max(999) @Nullable Integer course,
        @Nullable Boolean hold,
        @Min(0) @Max(9999) @Nullable Integer seat,

        @Size(max = OrderLimits.MAX_MODIFIERS) @Nullable List<@NotBlank @Text(OrderLimits.MAX_LABEL) String> allergens,

        @Text(OrderLimits.MAX_LABEL) @Nullable String menuItem) {

    static List<Item> all(
            List<NewItem> items, PricingContext pricing, @Nullable List<Allergy> allergies, boolean added, Instant at) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> items.get(i)
                        .line("items[" + i + "]", pricing, allergies, at)
                        .added(added)
                        .build())
                .toList();
    }

    public static List<DishReference> dishes(List<NewItem> items) {
        return items.stream()
                .map(item -> new DishReference(item.menuItem, item.name))
                .toList();
    }

    private ItemBuilder line(String field, PricingContext pricing, @Nullable List<Allergy> allergies, Instant at) {
        String currency = pricing.restaurant().currency();
        List<MenuItem> candidates = candidates(field, pricing.menu());
        MenuItem dish = candidates.isEmpty() ? null : candidates.get(0);
        String lineName = name == null || name.isBlank() ? candidates.get(0).name() : name;
        boolean held = Boolean.TRUE.equals(hold);
        List<String> guestAllergens =
                SeatAllergies.addedTo(Objects.requireNonNullElse(allergens, List.of()), allergies, seat);
        List<Modifier> lineModifiers = NewModifier.all(modifiers, dish, currency);
        BigDecimal price = DecimalScale.price(unitPrice == null && dish != null ? dish.price() : unitPrice, currency);
        BigDecimal total = amount == null
                ? LinePricing.amount(quantity, price, lineModifiers, currency, field + ".modifiers")
                : LinePricing.given(amount, currency, field + ".amount");
        return Item.builder(
                        UUID.randomUUID().toString(),
                        lineName,
                        DecimalScale.quantity(quantity),
                        total,
                        station(dish, pricing.restaurant()))
                .menuItem(dish == null ? null : dish.id())
                .menuName(dish == null || dish.name().equals(lineName) ? null : dish.name())
                // If the name fits several dishes, the cook is warned of what any of them contains.
                .contains(candidates.stream()
                        .flatMap(each -> each.allergens().stream())
                        .distinct()
                        .toList())
                .unitPrice(price)
                .modifiers(lineModifiers)
                .note(note)
                .course(course)
                .seat(seat)
                .allergens(guestAllergens)
                .alerts(guestAllergens.isEmpty() ? List.of() : List.of(Alert.ALLERGENS))
                .status(held ? ItemStatus.HELD : ItemStatus.QUEUED)
                .queuedAt(held ? null : at);
    }

    /** The dishes that the line may be, the likeliest first. There is none only for a name that is not on the menu. */
    private List<MenuItem> candidates(String field, MenuLookup menu) {
        if (menuItem != null) {
            return List.of(menu.byId(menuItem)
                    .orElseThrow(() -> OrderRefusal.invalid(field + ".menuItem", "notOnMenu", menuItem)));
        }
        if (name == null || name.isBlank()) {
            throw OrderRefusal.invalid(field + ".name", "blank");
        }
        return menu.byName(name, unitPrice);
    }

    private String station(@Nullable MenuItem dish, Restaurant restaurant) {
        if (station != null && !station.isBlank()) {
            return currentName(station.strip(), restaurant);
        }
        return dish == null || dish.station() == null
                ? restaurant.stations().get(0)
                : currentName(dish.station(), restaurant);
    }

    /** A till may still send the name that a station had before it was renamed. Any other name stays as it was sent. */
    static String currentName(String station, Restaurant restaurant) {
        return restaurant
                .findStation(station)
                .filter(found -> !found.equalsIgnoreCase(station))
                .orElse(station);
    }
}
