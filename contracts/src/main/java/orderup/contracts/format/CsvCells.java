package orderup.contracts.format;

import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/**
 * A field's value as one cell. Null is an empty cell, and a list or a record is JSON. Text that is empty, or that a
 * spreadsheet would run as a formula, gains a leading apostrophe.
 */
final class CsvCells {
    /** Apostrophes before such text need one more too, so that taking one away always gives the text back. */
    private static final Pattern GUARDED = Pattern.compile("'*+(\\z|[\\t\\r\\n]|[\\h\\v]*+[-=+@－＝＋＠])");

    private CsvCells() {}

    static String print(Shape.Field field, @Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (value instanceof String text) {
            return GUARDED.matcher(text).lookingAt() ? "'" + text : text;
        }
        return field.kind() instanceof Kind.Leaf leaf ? leaf.print(value) : JsonFormat.MAPPER.writeValueAsString(value);
    }

    static @Nullable Object parse(Shape.Field field, String cell) throws IOException {
        Kind kind = field.kind();
        if (kind == Scalar.TEXT && !cell.isEmpty()) {
            return cell.startsWith("'") && GUARDED.matcher(cell).lookingAt() ? cell.substring(1) : cell;
        }
        if (cell.isBlank()) {
            return null;
        }
        try {
            return kind instanceof Kind.Leaf leaf
                    ? leaf.parse(cell)
                    : JsonFormat.MAPPER.readValue(cell, JsonFormat.MAPPER.constructType(field.type()));
        } catch (IOException | JacksonException e) {
            throw field.blame(e);
        }
    }
}
