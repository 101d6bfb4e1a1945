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
import java.util.UUID;
import java.util.stream.IntStream;
import orderup.contracts.Alert;
import orderup.contracts.Item;
import orderup.contracts.ItemStatus;
import orderup.contracts.Modifier;
import orderup.platform.web.Decimal;
import orderup.platform.web.Text;
import org.jspecify.annotations.Nullable;

/** A line in a request. */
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

    static final String DEFAULT_STATION = "kitchen";

    static List<Item> all(List<NewItem> items, String currency, boolean added, Instant at) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> items.get(i).item("items[" + i + "]", currency, added, at))
                .toList();
    }

    private Item item(String field, String currency, boolean added, Instant at) {
        boolean held = Boolean.TRUE.equals(hold);
        List<String> warnings = allergens == null ? List.of() : List.copyOf(allergens);
        List<Modifier> wishes = NewModifier.all(modifiers, currency);
        BigDecimal price = Pricing.price(unitPrice, currency);
        BigDecimal total = amount == null
                ? Pricing.amount(quantity, price, wishes, currency, field + ".modifiers")
                : Pricing.exact(amount, currency, field + ".amount");
        return new Item(
                UUID.randomUUID().toString(),
                name,
                Pricing.quantity(quantity),
                price,
                total,
                wishes,
                note,
                station == null || station.isBlank() ? DEFAULT_STATION : station.strip(),
                course,
                seat,
                warnings,
                held ? ItemStatus.HELD : ItemStatus.QUEUED,
                warnings.isEmpty() ? List.of() : List.of(Alert.ALLERGENS),
                added,
                false,
                null,
                held ? null : at,
                null,
                null,
                null,
                null,
                null,
                null);
    }
}
