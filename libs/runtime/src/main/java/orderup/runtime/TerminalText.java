package orderup.runtime;

import java.util.regex.Pattern;

/** Makes untrusted text safe to print or to log. */
public final class TerminalText {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private TerminalText() {}

    /** Escapes every character that could break a line, move the cursor or reverse the direction of the text. */
    public static String safe(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(match -> "\\\\u%04x".formatted((int) match.group().charAt(0)));
    }
}
