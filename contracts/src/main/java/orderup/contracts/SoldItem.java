package orderup.contracts;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a {@link Sale}.
 *
 * @param amount the line's total, after discounts and before tax
 */
public record SoldItem(
        String name,
        BigDecimal quantity,
        @Money BigDecimal amount,
        List<String> modifiers,
        @Nullable String note) implements Serializable {}
