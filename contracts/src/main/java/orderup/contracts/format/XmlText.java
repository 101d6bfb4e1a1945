package orderup.contracts.format;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Escapes any text as XML character data. XML 1.0 cannot contain most control characters, so they are written in the
 * form {@code _x0007_}, as in Office Open XML.
 */
final class XmlText {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    /**
     * Matches an escape without its last underscore, because the escape of the next character could supply that
     * underscore.
     */
    private static final Pattern LOOKALIKE = Pattern.compile("_x[0-9A-Fa-f]{4}");

    private XmlText() {}

    static void append(StringBuilder xml, String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '\r' -> xml.append("&#13;"); // A parser would turn an unescaped one into a line feed.
                case '\t', '\n' -> xml.append(c);
                default -> {
                    if (c < ' ' || c >= 0xFFFE || (c == '_' && looksEscaped(text, i))) {
                        xml.append("_x")
                                .append(HexFormat.of().withUpperCase().toHexDigits(c))
                                .append('_');
                    } else {
                        xml.append(c);
                    }
                }
            }
        }
    }

    private static boolean looksEscaped(String text, int from) {
        return LOOKALIKE.matcher(text).region(from, text.length()).lookingAt();
    }

    /** Restores the original text from the character data that a parser returned. */
    static String unescape(String data) {
        return ESCAPE.matcher(data)
                .replaceAll(it -> Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(it.group(1)))));
    }
}
