package orderup.kitchen.menu;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import orderup.contracts.Currencies;
import orderup.contracts.Item;
import orderup.contracts.Modifier;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;

/** What a line costs. */
public final class Pricing {
    private Pricing() {}

    /** Without zeros at the end, so that 2.0 and 2 are the same quantity. */
    public static BigDecimal quantity(BigDecimal quantity) {
        return atLeast(0, quantity);
    }

    /** A price keeps decimals beyond its currency's, as one by weight may have. Only a line's total is rounded. */
    public static @Nullable BigDecimal price(@Nullable BigDecimal price, String currency) {
        return price == null ? null : atLeast(Currencies.decimals(currency), price);
    }

    /** A total that the till gave is never rounded. */
    public static BigDecimal exact(BigDecimal amount, String currency, String field) {
        int decimals = Currencies.decimals(currency);
        BigDecimal exact = atLeast(decimals, amount);
        if (exact.scale() > decimals) {
            throw HttpRefusal.invalid(field, "must have at most " + decimals + " decimals in " + currency);
        }
        return exact;
    }

    public static BigDecimal amount(
            BigDecimal quantity,
            @Nullable BigDecimal unitPrice,
            List<Modifier> modifiers,
            String currency,
            String field) {
        return notNegative(Currencies.round(quantity.multiply(each(unitPrice, modifiers)), currency), field);
    }

    /** The total after a change. One that the till had set, as for a discount, keeps its price for each unit. */
    public static BigDecimal changed(Item item, BigDecimal quantity, List<Modifier> modifiers, String currency) {
        BigDecimal each = each(item.unitPrice(), item.modifiers());
        if (Currencies.round(each.multiply(item.quantity()), currency).compareTo(item.amount()) == 0) {
            return amount(quantity, item.unitPrice(), modifiers, currency, "modifiers");
        }
        BigDecimal dearer = each(item.unitPrice(), modifiers).subtract(each).multiply(quantity);
        return notNegative(Currencies.round(share(item, quantity, currency).add(dearer), currency), "modifiers");
    }

    /** What this much of a line costs. */
    public static BigDecimal share(Item item, BigDecimal quantity, String currency) {
        return item.amount()
                .multiply(quantity)
                .divide(item.quantity(), Currencies.decimals(currency), RoundingMode.HALF_UP);
    }

    private static BigDecimal each(@Nullable BigDecimal unitPrice, List<Modifier> modifiers) {
        BigDecimal each = Objects.requireNonNullElse(unitPrice, BigDecimal.ZERO);
        for (Modifier modifier : modifiers) {
            each = each.add(Objects.requireNonNullElse(modifier.price(), BigDecimal.ZERO));
        }
        return each;
    }

    private static BigDecimal notNegative(BigDecimal amount, String field) {
        if (amount.signum() < 0) {
            throw HttpRefusal.invalid(field, "must not take the line's total below zero");
        }
        return amount;
    }

    private static BigDecimal atLeast(int decimals, BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return bare.setScale(Math.max(decimals, bare.scale()), RoundingMode.UNNECESSARY);
    }
}
