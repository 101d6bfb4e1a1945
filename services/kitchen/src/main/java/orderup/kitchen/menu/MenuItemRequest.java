package orderup.kitchen.menu;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import orderup.runtime.validation.Decimal;
import orderup.runtime.validation.Text;
import org.jspecify.annotations.Nullable;

/** A request to add a menu item, or to replace one. */
record MenuItemRequest(
        @NotBlank @Text(OrderLimits.MAX_NAME) String name,
        @Text(OrderLimits.MAX_LABEL) @Nullable String category,

        @Decimal(from = "0", to = OrderLimits.MAX_MONEY, decimals = 4) @Nullable
        BigDecimal price,

        @Text(OrderLimits.MAX_LABEL) @Nullable String station,
        @Size(max = OrderLimits.MAX_MODIFIERS) @Nullable List<@NotNull @Valid NewModifier> modifiers,

        @Size(max = OrderLimits.MAX_MODIFIERS) @Nullable
        List<@NotBlank @Text(OrderLimits.MAX_LABEL) String> allergens) {

    MenuItem item(String id, String currency) {
        return new MenuItem(
                id,
                name.strip(),
                blankAsNull(category),
                price,
                blankAsNull(station),
                NewModifier.all(modifiers, null, currency),
                allergens == null ? List.of() : allergens);
    }

    private static @Nullable String blankAsNull(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }
}
