package orderup.kitchen.menu;

import com.fasterxml.jackson.annotation.JsonCreator;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import orderup.contracts.Modifier;
import orderup.runtime.validation.Decimal;
import orderup.runtime.validation.Text;
import org.jspecify.annotations.Nullable;

/** A modifier in a request: an object, or just its name. */
public record NewModifier(
        @NotBlank @Text(OrderLimits.MAX_NAME) String name,

        @Decimal(from = "-" + OrderLimits.MAX_MONEY, to = OrderLimits.MAX_MONEY, decimals = 4) @Nullable
        BigDecimal price) {

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static NewModifier named(String name) {
        return new NewModifier(name, null);
    }

    /** The modifiers, with a price that was left out taken from the menu item, if there is one. */
    public static List<Modifier> all(@Nullable List<NewModifier> modifiers, @Nullable MenuItem dish, String currency) {
        return Objects.requireNonNullElse(modifiers, List.<NewModifier>of()).stream()
                .map(modifier -> new Modifier(modifier.name, DecimalScale.price(modifier.priceOr(dish), currency)))
                .toList();
    }

    private @Nullable BigDecimal priceOr(@Nullable MenuItem dish) {
        return price == null && dish != null ? dish.priceOf(name) : price;
    }
}
