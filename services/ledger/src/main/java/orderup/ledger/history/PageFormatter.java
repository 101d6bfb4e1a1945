package orderup.ledger.history;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import orderup.contracts.Currencies;
import orderup.contracts.Restaurant;
import orderup.messaging.restaurants.RestaurantDirectory;
import org.jspecify.annotations.Nullable;

/** Formats numbers, money and times for the reader's language. The ledger's templates know it as {@code formatter}. */
public record PageFormatter(Restaurant restaurant, Locale locale) {
    public static PageFormatter of(RestaurantDirectory directory, String restaurant, Locale locale) {
        return new PageFormatter(directory.require(restaurant), locale);
    }

    public String number(Number number) {
        return NumberFormat.getNumberInstance(locale).format(number);
    }

    public String money(BigDecimal amount) {
        NumberFormat format = NumberFormat.getCurrencyInstance(locale);
        format.setCurrency(Currency.getInstance(restaurant.currency()));
        format.setMinimumFractionDigits(Currencies.decimals(restaurant.currency()));
        format.setMaximumFractionDigits(Currencies.decimals(restaurant.currency()));
        return format.format(amount);
    }

    /** The allergens in the reader's language, each of them once. */
    public String allergens(List<String> allergens) {
        return allergens.stream()
                .map(text -> AllergenNames.in(locale, text))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** Minutes and seconds, as on a ticket's timer. */
    public String duration(@Nullable Double seconds) {
        return seconds == null
                ? "–"
                : String.format(locale, "%d:%02d", Math.round(seconds) / 60, Math.abs(Math.round(seconds) % 60));
    }

    public String day(LocalDate day) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                .withLocale(locale)
                .format(day);
    }

    /** The time of day in the restaurant's time zone. */
    public String time(@Nullable Instant at) {
        return at == null
                ? ""
                : DateTimeFormatter.ofPattern("HH:mm:ss", locale).format(at.atZone(ZoneId.of(restaurant.timeZone())));
    }
}
