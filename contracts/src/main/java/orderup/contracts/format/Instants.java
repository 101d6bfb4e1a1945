package orderup.contracts.format;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * Like {@link Instant#parse}, with a fast path for the forms that we write. Parsing times is a large part of the cost
 * of reading an event.
 */
final class Instants {
    private static final String SECONDS = "9999-99-99T29:59:59Z";
    private static final String MILLISECONDS = "9999-99-99T29:59:59.999Z";

    private Instants() {}

    static Instant parse(String text) {
        boolean fraction = fits(text, MILLISECONDS);
        if ((!fraction && !fits(text, SECONDS)) || number(text, 11, 13) == 24) {
            return Instant.parse(text);
        }
        return LocalDateTime.of(
                        number(text, 0, 4),
                        number(text, 5, 7),
                        number(text, 8, 10),
                        number(text, 11, 13),
                        number(text, 14, 16),
                        number(text, 17, 19),
                        fraction ? number(text, 20, 23) * 1_000_000 : 0)
                .toInstant(ZoneOffset.UTC);
    }

    /** A digit in the pattern matches any digit from 0 up to itself. */
    private static boolean fits(String text, String pattern) {
        boolean fits = text.length() == pattern.length();
        for (int i = 0; fits && i < text.length(); i++) {
            char max = pattern.charAt(i);
            char min = max >= '0' && max <= '9' ? '0' : max;
            fits = text.charAt(i) >= min && text.charAt(i) <= max;
        }
        return fits;
    }

    private static int number(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }
}
