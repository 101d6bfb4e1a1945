package orderup.spreadsheets;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One row of a table.
 *
 * @param number as a spreadsheet would show it, from 1 and counting the header
 */
public record Row(int number, List<String> cells) {
    private static final Pattern GUARDED = Pattern.compile("'++(\\z|[\\t\\r\\n]|[\\h\\v]*+[-=+@－＝＋＠])");

    /**
     * The cell's text, trimmed, and without the marks that keep a spreadsheet from taking it for a formula or a
     * number. Empty if the row has no such column, as for -1.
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
        if (text.startsWith("'") && GUARDED.matcher(text).lookingAt()) {
            return text.substring(1).strip();
        }
        return text.length() > 2 && text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1
                ? text.substring(2, text.length() - 1)
                : text;
    }

    /** How many cells there are up to the last that holds something. */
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
