package orderup.contracts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;

/** The number of decimals of each currency, and rounding to it. */
public final class Currencies {
    private Currencies() {}

    /** The currency's number of decimals: two for dollars, none for yen, three for dinars. */
    public static int decimals(String currency) {
        return Math.max(0, Currency.getInstance(currency).getDefaultFractionDigits());
    }

    /** Rounds half up to the currency's smallest unit. */
    public static BigDecimal round(BigDecimal amount, String currency) {
        return amount.setScale(decimals(currency), RoundingMode.HALF_UP);
    }
}
