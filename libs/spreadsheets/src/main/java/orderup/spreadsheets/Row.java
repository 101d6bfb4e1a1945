package orderup.spreadsheets;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One row of a table.
 *
 * @param number the row's number as a spreadsheet would show it, which starts at 1 and counts the header
 */
public record Row(int number, List<String> cells) {
    private static final Pattern ESCAPED_FORMULA = Pattern.compile("'++(\\z|[\\t\\r\\n]|[\\h\\v]*+[-=+@－＝＋＠])");

    /**
     * Returns the cell's trimmed text, without the quotes that stop a spreadsheet from treating it as a formula or a
     * number. The text is empty if the row has no such column, or if the column is -1.
     */
    public String get(int column) {
        if (column < 0 || column >= cells.size()) {
            return "";
        }
        String text = cells.get(column).replace("\0", "");
        if (!LooseNames.isAscii(text)) {
            text = Normalizer.normalize(text, Normalizer.Form.NFC)
                    .replace('\u00A0', ' ')
                    .replace('\u202F', ' ')
                    .replace("\uFEFF", "");
        }
        text = text.strip();
        if (text.startsWith("'") && ESCAPED_FORMULA.matcher(text).lookingAt()) {
            return text.substring(1).strip();
        }
        return text.length() > 2 && text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1
                ? text.substring(2, text.length() - 1)
                : text;
    }

    /** The number of cells up to and including the last one that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Every cell, as {@link #get} gives it. */
    public List<String> texts() {
        return IntStream.range(0, cells.size()).mapToObj(this::get).toList();
    }
}
