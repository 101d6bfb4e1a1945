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
import orderup.contracts.Item;
import orderup.contracts.ItemStatus;
import orderup.contracts.Modifier;
import orderup.kitchen.menu.DecimalScale;
import orderup.kitchen.menu.MenuItem;
import orderup.kitchen.menu.NewModifier;
import orderup.kitchen.menu.OrderLimits;
import orderup.runtime.validation.Decimal;
import orderup.runtime.validation.Text;
import org.jspecify.annotations.Nullable;

/** A line in a request. What it leaves out comes from the menu. */
public record NewItem(
        @NotBlank @Text(OrderLimits.MAX_NAME) String name,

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

        @Size(max = OrderLimits.MAX_MODIFIERS) @Nullable
        List<@NotBlank @Text(OrderLimits.MAX_LABEL) String> allergens) {

    static List<Item> all(List<NewItem> items, PricingContext pricing, boolean added, Instant at) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> items.get(i).item("items[" + i + "]", pricing, added, at))
                .toList();
    }

    public static List<String> names(List<NewItem> items) {
        return items.stream().map(NewItem::name).toList();
    }

    private Item item(String field, PricingContext pricing, boolean added, Instant at) {
        String currency = pricing.restaurant().currency();
        MenuItem dish = pricing.menu()
                .find(name, unitPrice)
                .orElseGet(() -> new MenuItem("", name, null, null, null, List.of(), List.of()));
        boolean held = Boolean.TRUE.equals(hold);
        List<String> lineAllergens = List.copyOf(allergens == null ? dish.allergens() : allergens);
        List<Modifier> lineModifiers = NewModifier.all(modifiers, dish, currency);
        BigDecimal price = DecimalScale.price(unitPrice == null ? dish.price() : unitPrice, currency);
        BigDecimal total = amount == null
                ? LinePricing.amount(quantity, price, lineModifiers, currency, field + ".modifiers")
                : LinePricing.given(amount, currency, field + ".amount");
        String lineStation = station == null || station.isBlank()
                ? Objects.requireNonNullElse(
                        dish.station(), pricing.restaurant().stations().get(0))
                : station.strip();
        return Item.builder(UUID.randomUUID().toString(), name, DecimalScale.quantity(quantity), total, lineStation)
                .unitPrice(price)
                .modifiers(lineModifiers)
                .note(note)
                .course(course)
                .seat(seat)
                .allergens(lineAllergens)
                .status(held ? ItemStatus.HELD : ItemStatus.QUEUED)
                .alerts(lineAllergens.isEmpty() ? List.of() : List.of(Alert.ALLERGENS))
                .added(added)
                .queuedAt(held ? null : at)
                .build();
    }
}
