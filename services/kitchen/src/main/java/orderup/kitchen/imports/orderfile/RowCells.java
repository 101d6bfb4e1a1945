package orderup.kitchen.imports.orderfile;

import java.util.EnumMap;
import java.util.Map;

/** A row's cells, by field. A cell that the file lacks, or that says {@code NULL}, is empty. */
final class RowCells {
    /** Longer text is cut. It is the limit of a live order's note. */
    static final int LONGEST = 2_000;

    private final int row;
    private final Map<OrderField, String> values = new EnumMap<>(OrderField.class);

    RowCells(int row) {
        this.row = row;
    }

    static boolean isNothing(String cell) {
        return switch (cell) {
            case "", "NULL", "null", "Null", "\\N", "NONE", "-", "–", "—" -> true;
            default -> false;
        };
    }

    static String cut(String text, int longest) {
        return text.length() <= longest
                ? text
                : text.substring(0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest);
    }

    int row() {
        return row;
    }

    String get(OrderField field) {
        return values.getOrDefault(field, "");
    }

    boolean has(OrderField field) {
        return !get(field).isEmpty();
    }

    void set(OrderField field, String value) {
        values.put(field, value);
    }

    /** What the row sold, by name or else by id. */
    String item() {
        return get(has(OrderField.ITEM) ? OrderField.ITEM : OrderField.ITEM_ID);
    }

    /** About how many bytes it takes in memory. */
    int weight() {
        int bytes = 250;
        for (String value : values.values()) {
            bytes += value.isEmpty() ? 0 : 40 + value.length();
        }
        return bytes;
    }
}
