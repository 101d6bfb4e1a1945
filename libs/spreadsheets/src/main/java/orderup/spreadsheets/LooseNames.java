package orderup.spreadsheets;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Normalizes names, so that they can be compared regardless of letter case, accents and punctuation. */
public final class LooseNames {
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");

    private LooseNames() {}

    /** {@code Order #}, {@code order_number} and {@code ORDER NUMBER} all give {@code ordernumber}. */
    public static String key(String name) {
        return NOT_A_LETTER
                .matcher(fold(name).replace("#", "number").replace("%", "percent"))
                .replaceAll("");
    }

    /** Returns the text in lower case and without accents. */
    public static String fold(String text) {
        String plain = isAscii(text)
                ? text
                : MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                        .replaceAll("");
        return plain.toLowerCase(Locale.ROOT);
    }

    static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    /** Removes the decimal that a spreadsheet may have added to an id: {@code 101.0} becomes {@code 101}. */
    public static String id(String cell) {
        return (cell.endsWith(".0") || cell.endsWith(",0")) && cell.matches("\\d+.0")
                ? cell.substring(0, cell.length() - 2)
                : cell;
    }
}
