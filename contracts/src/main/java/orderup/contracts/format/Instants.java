package orderup.contracts.format;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** {@link Instant#parse}, with a short cut for the way that we spell times: it is a large part of reading an event. */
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

    /** A digit in the pattern stands for any digit up to it. */
    private static boolean fits(String text, String pattern) {
        boolean fits = text.length() == pattern.length();
        for (int i = 0; fits && i < text.length(); i++) {
            char most = pattern.charAt(i);
            char least = most >= '0' && most <= '9' ? '0' : most;
            fits = text.charAt(i) >= least && text.charAt(i) <= most;
        }
        return fits;
    }

    private static int number(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }
}
