package orderup.kitchen.menu;

import java.math.BigDecimal;
import java.math.RoundingMode;
import orderup.contracts.Currencies;
import org.jspecify.annotations.Nullable;

/** Gives quantities and prices one standard number of decimals, without changing their value. */
public final class DecimalScale {
    private DecimalScale() {}

    /** Without zeros at the end, so that 2.0 and 2 are the same quantity. */
    public static BigDecimal quantity(BigDecimal quantity) {
        return atLeast(0, quantity);
    }

    /** A price keeps decimals beyond its currency's, as one by weight may have. Only a line's total is rounded. */
    public static @Nullable BigDecimal price(@Nullable BigDecimal price, String currency) {
        return price == null ? null : atLeast(Currencies.decimals(currency), price);
    }

    /** The same number with this many decimals, or with more if it needs them. */
    public static BigDecimal atLeast(int decimals, BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return bare.setScale(Math.max(decimals, bare.scale()), RoundingMode.UNNECESSARY);
    }
}
