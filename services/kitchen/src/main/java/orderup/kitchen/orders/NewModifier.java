package orderup.kitchen.orders;

import com.fasterxml.jackson.annotation.JsonCreator;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import orderup.contracts.Modifier;
import orderup.platform.web.Decimal;
import orderup.platform.web.Text;
import org.jspecify.annotations.Nullable;

/** A modifier in a request: an object, or just its name. */
record NewModifier(
        @NotBlank @Text(Limits.NAME) String name,

        @Decimal(from = "-" + Limits.MOST_MONEY, to = Limits.MOST_MONEY, decimals = 4) @Nullable
        BigDecimal price) {

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static NewModifier named(String name) {
        return new NewModifier(name, null);
    }

    static List<Modifier> all(@Nullable List<NewModifier> modifiers, String currency) {
        return Objects.requireNonNullElse(modifiers, List.<NewModifier>of()).stream()
                .map(modifier -> new Modifier(modifier.name, Pricing.price(modifier.price, currency)))
                .toList();
    }
}
