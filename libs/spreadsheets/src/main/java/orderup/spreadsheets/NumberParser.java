package orderup.spreadsheets;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file's numbers, with their currency signs, thousands marks and accountants' negatives. Most spellings say
 * for themselves which mark is the decimal one. {@code 1,250} does not, and is read as the file's others are: so
 * {@link #observe} them all, then {@link #settle}, then {@link #parse}.
 */
public final class NumberParser {
    private static final String UNIT =
            "(?:[A-Za-z]{0,3}\\p{Sc}|[A-Z]{3}|(?i:usd|eur|gbp|kr|rs|fr|zł|kč|ft|lei|rp|rm|r|руб|円|元|원|x|ea|pcs?|kg|lbs?)\\.?|S/\\.?)";
    private static final Pattern SPELLING = Pattern.compile(
            "([-+(]?) ?" + UNIT + "? ?([-(]?) ?([.,]?\\d(?:[\\d.,' ]*\\d)?)(?:[.,]-|\\.)?([eE][-+]?\\d{1,2})? ?(\\)?) ?"
                    + UNIT + "? ?([-)]?)");
    private static final Pattern GROUPED = Pattern.compile("\\d*|[1-9]\\d{0,2}([.,' ])(?:\\d{2,3}\\1)*\\d{3}");
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final int LONGEST = 50;
    private static final char NONE = ' ';

    private boolean points;
    private boolean commas;
    private @Nullable String doubt;
    private char mark = NONE;

    /** Notes what a cell shows about the decimal mark. */
    public void observe(String cell) {
        String digits = digits(cell);
        if (digits == null) {
            return;
        }
        if (isAmbiguous(digits)) {
            doubt = doubt == null ? digits : doubt;
        } else {
            char shown = decimalMark(digits);
            points |= shown == '.';
            commas |= shown == ',';
        }
    }

    /**
     * Chooses the decimal mark.
     *
     * @param chosen the user's choice, if any
     * @param decimals how many the currency has, which tells whether money can have three
     */
    public void chooseDecimalMark(@Nullable Character chosen, TableFile table, int decimals) {
        if (chosen != null) {
            mark = chosen;
        } else if (doubt == null || points != commas) {
            mark = commas && !points ? ',' : '.';
        } else if (!points && (table.isWorkbook() || (doubt.contains(",") && table.isSeparatedByCommas()))) {
            mark = '.';
        } else if (!points && decimals != 2) {
            mark = doubt.contains(",") == (decimals == 0) ? '.' : ',';
        } else {
            throw BadFileException.because(
                    "The number " + BadFileException.quote(doubt) + " may have decimals or thousands, and the rest"
                            + " of the file does not tell. Add --decimal point or --decimal comma.");
        }
    }

    /** Whether the cell is such as {@code 1.250}. */
    public static boolean hasAmbiguousMark(String cell) {
        return isAmbiguous(Objects.toString(digits(cell), ""));
    }

    public String description() {
        return "Numbers have a decimal "
                + (points && commas && doubt == null ? "point or comma." : mark == ',' ? "comma." : "point.");
    }

    /** The number, or a {@link BadCellException}. */
    public BigDecimal parse(String cell) {
        boolean plain = isPlain(cell);
        Matcher spelling = plain ? null : spelling(cell);
        if (!plain && spelling == null) {
            throw noNumber(cell);
        }
        String digits = spelling == null ? cell : spelling.group(3);
        int at = digits.lastIndexOf(isAmbiguous(digits) ? mark : decimalMark(digits) == ',' ? ',' : '.');
        String whole = at < 0 ? digits : digits.substring(0, at);
        try {
            if (spelling == null && (at >= 0 || mark != ',' || !digits.contains("."))) {
                return new BigDecimal(cell);
            }
            if (!GROUPED.matcher(whole).matches()) {
                throw noNumber(cell);
            }
            var number = new BigDecimal(
                    whole.replace(".", "").replace(",", "").replace("'", "").replace(" ", "")
                            + (at < 0 ? "" : "." + digits.substring(at + 1))
                            + (spelling == null ? "" : Objects.toString(spelling.group(4), "")));
            return spelling != null && isNegative(spelling, cell) ? number.negate() : number;
        } catch (NumberFormatException e) {
            throw noNumber(cell);
        }
    }

    private static boolean isNegative(Matcher spelling, String cell) {
        return switch (spelling.group(1) + spelling.group(2) + spelling.group(5) + spelling.group(6)) {
            case "", "+" -> false;
            case "-", "()" -> true;
            default -> throw noNumber(cell);
        };
    }

    private static BadCellException noNumber(String cell) {
        return new BadCellException(BadFileException.quote(cell) + " is not a number");
    }

    private static @Nullable String digits(String cell) {
        if (isPlain(cell)) {
            return cell;
        }
        Matcher spelling = spelling(cell);
        return spelling == null ? null : spelling.group(3);
    }

    /** Digits with at most one point, which is nearly every cell and needs no pattern. */
    private static boolean isPlain(String cell) {
        int point = cell.indexOf('.');
        for (int i = 0; i < cell.length(); i++) {
            if (i != point && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
                return false;
            }
        }
        return !cell.isEmpty() && cell.length() <= LONGEST;
    }

    private static @Nullable Matcher spelling(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return null;
        }
        String text = LooseNames.isAscii(cell)
                ? cell
                : Normalizer.normalize(cell, Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .replace('–', '-')
                        .replace('’', '\'');
        Matcher spelling = SPELLING.matcher(text);
        return spelling.matches() ? spelling : null;
    }

    private static boolean isAmbiguous(String digits) {
        return digits.length() > 4
                && !Character.isDigit(digits.charAt(digits.length() - 4))
                && AMBIGUOUS.matcher(digits).matches();
    }

    /** The last mark is the decimal one, unless it comes twice and so stands between thousands. */
    private static char decimalMark(String digits) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0) {
            return NONE;
        }
        char found = digits.charAt(last);
        return digits.indexOf(found) == last ? found : found == '.' ? ',' : '.';
    }
}
