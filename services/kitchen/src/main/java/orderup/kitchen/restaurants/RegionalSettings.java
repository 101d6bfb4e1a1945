package orderup.kitchen.restaurants;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Currency;
import java.util.Locale;
import orderup.web.problems.HttpRefusal;

/** Checks a restaurant's zone, currency, country and start of day, and gives each its standard spelling. */
final class RegionalSettings {
    private RegionalSettings() {}

    static String zone(String zone) {
        try {
            return ZoneId.of(zone).getId();
        } catch (DateTimeException e) {
            throw HttpRefusal.invalid("timeZone", "must be a zone such as America/New_York");
        }
    }

    static String currency(String code) {
        try {
            return Currency.getInstance(code.toUpperCase(Locale.ROOT)).getCurrencyCode();
        } catch (IllegalArgumentException e) {
            throw HttpRefusal.invalid("currency", "must be an ISO 4217 code such as USD");
        }
    }

    static String country(String code) {
        if (!isCountry(code.toUpperCase(Locale.ROOT))) {
            throw HttpRefusal.invalid("country", "must be a two-letter ISO 3166 code such as US");
        }
        return code.toUpperCase(Locale.ROOT);
    }

    static String time(String time) {
        try {
            return LocalTime.parse(time).toString();
        } catch (DateTimeException e) {
            throw HttpRefusal.invalid("dayStartsAt", "must be a time of day such as 04:00");
        }
    }

    /** The restaurant that a new installation starts with. It has the machine's zone, country and currency. */
    static NewRestaurant ofMachine(Locale locale, ZoneId zone) {
        Currency currency = isCountry(locale.getCountry()) ? Currency.getInstance(locale) : null;
        return currency == null
                ? new NewRestaurant("main", "Main", zone.getId(), "USD", "US", null)
                : new NewRestaurant(
                        "main", "Main", zone.getId(), currency.getCurrencyCode(), locale.getCountry(), null);
    }

    private static boolean isCountry(String code) {
        return Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(code);
    }
}
