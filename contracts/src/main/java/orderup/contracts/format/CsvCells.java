package orderup.contracts.format;

import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/**
 * Converts between a field's value and one cell. Null is an empty cell, and a list or a record is JSON. Text gets a
 * leading apostrophe if it is empty, or if a spreadsheet would run it as a formula.
 */
final class CsvCells {
    /** If such text already starts with apostrophes, it gets one more too. So removing one always restores the text. */
    private static final Pattern NEEDS_APOSTROPHE = Pattern.compile("'*+(\\z|[\\t\\r\\n]|[\\h\\v]*+[-=+@－＝＋＠])");

    private CsvCells() {}

    static String print(Shape.Field field, @Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (value instanceof String text) {
            return NEEDS_APOSTROPHE.matcher(text).lookingAt() ? "'" + text : text;
        }
        return field.kind() instanceof Kind.Leaf leaf ? leaf.print(value) : JsonFormat.MAPPER.writeValueAsString(value);
    }

    static @Nullable Object parse(Shape.Field field, String cell) throws IOException {
        Kind kind = field.kind();
        if (kind == Scalar.TEXT && !cell.isEmpty()) {
            return cell.startsWith("'") && NEEDS_APOSTROPHE.matcher(cell).lookingAt() ? cell.substring(1) : cell;
        }
        if (cell.isBlank()) {
            return null;
        }
        try {
            return kind instanceof Kind.Leaf leaf
                    ? leaf.parse(cell)
                    : JsonFormat.MAPPER.readValue(cell, JsonFormat.MAPPER.constructType(field.type()));
        } catch (IOException | JacksonException e) {
            throw field.withFieldName(e);
        }
    }
}
