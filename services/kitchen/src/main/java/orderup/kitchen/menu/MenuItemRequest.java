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
        @NotBlank @Text(Limits.NAME) String name,
        @Text(Limits.LABEL) @Nullable String category,

        @Decimal(from = "0", to = Limits.MOST_MONEY, decimals = 4) @Nullable
        BigDecimal price,

        @Text(Limits.LABEL) @Nullable String station,
        @Size(max = Limits.MODIFIERS) @Nullable List<@NotNull @Valid NewModifier> modifiers,
        @Size(max = Limits.MODIFIERS) @Nullable List<@NotBlank @Text(Limits.LABEL) String> allergens) {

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
