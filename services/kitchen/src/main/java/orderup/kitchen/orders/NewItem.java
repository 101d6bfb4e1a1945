package orderup.kitchen.orders;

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
import orderup.kitchen.menu.Limits;
import orderup.kitchen.menu.MenuItem;
import orderup.kitchen.menu.NewModifier;
import orderup.kitchen.menu.Pricing;
import orderup.runtime.validation.Decimal;
import orderup.runtime.validation.Text;
import org.jspecify.annotations.Nullable;

/** A line in a request. What it leaves out comes from the menu. */
record NewItem(
        @NotBlank @Text(Limits.NAME) String name,

        @NotNull @Decimal(from = Limits.LEAST_QUANTITY, to = Limits.MOST_QUANTITY, decimals = 3)
        BigDecimal quantity,

        @Decimal(from = "0", to = Limits.MOST_MONEY, decimals = 4) @Nullable
        BigDecimal unitPrice,

        @Decimal(from = "0", to = Limits.MOST_MONEY, decimals = 4) @Nullable
        BigDecimal amount,

        @Size(max = Limits.MODIFIERS) @Nullable List<@NotNull @Valid NewModifier> modifiers,
        @Text(Limits.NOTE) @Nullable String note,
        @Text(Limits.LABEL) @Nullable String station,
        @Min(0) @Max(999) @Nullable Integer course,
        @Nullable Boolean hold,
        @Min(0) @Max(9999) @Nullable Integer seat,
        @Size(max = Limits.MODIFIERS) @Nullable List<@NotBlank @Text(Limits.LABEL) String> allergens) {

    static List<Item> all(List<NewItem> items, Offer offer, boolean added, Instant at) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> items.get(i).item("items[" + i + "]", offer, added, at))
                .toList();
    }

    static List<String> names(List<NewItem> items) {
        return items.stream().map(NewItem::name).toList();
    }

    private Item item(String field, Offer offer, boolean added, Instant at) {
        String currency = offer.restaurant().currency();
        MenuItem listed = offer.menu()
                .find(name, unitPrice)
                .orElseGet(() -> new MenuItem("", name, null, null, null, List.of(), List.of()));
        boolean held = Boolean.TRUE.equals(hold);
        List<String> warnings = List.copyOf(allergens == null ? listed.allergens() : allergens);
        List<Modifier> wishes = NewModifier.all(modifiers, listed, currency);
        BigDecimal price = Pricing.price(unitPrice == null ? listed.price() : unitPrice, currency);
        BigDecimal total = amount == null
                ? Pricing.amount(quantity, price, wishes, currency, field + ".modifiers")
                : Pricing.exact(amount, currency, field + ".amount");
        String route = station == null || station.isBlank()
                ? Objects.requireNonNullElse(
                        listed.station(), offer.restaurant().stations().get(0))
                : station.strip();
        return Item.builder(UUID.randomUUID().toString(), name, Pricing.quantity(quantity), total, route)
                .unitPrice(price)
                .modifiers(wishes)
                .note(note)
                .course(course)
                .seat(seat)
                .allergens(warnings)
                .status(held ? ItemStatus.HELD : ItemStatus.QUEUED)
                .alerts(warnings.isEmpty() ? List.of() : List.of(Alert.ALLERGENS))
                .added(added)
                .queuedAt(held ? null : at)
                .build();
    }
}
