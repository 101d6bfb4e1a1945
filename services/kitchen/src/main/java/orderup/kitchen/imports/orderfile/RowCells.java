package orderup.kitchen.imports.orderfile;

import java.util.EnumMap;
import java.util.Map;

/** The cells of one row, by field. A cell is empty if the file lacks it, or if it says {@code NULL} or the like. */
final class RowCells {
    /** Longer text is truncated. A live order's note has the same limit. */
    static final int MAX_LENGTH = 2_000;

    private final int row;
    private final Map<OrderField, String> values = new EnumMap<>(OrderField.class);

    RowCells(int row) {
        this.row = row;
    }

    static boolean meansEmpty(String cell) {
        return switch (cell) {
            case "", "NULL", "null", "Null", "\\N", "NONE", "-", "–", "—" -> true;
            default -> false;
        };
    }

    static String truncate(String text, int maxLength) {
        return text.length() <= maxLength
                ? text
                : text.substring(0, Character.isLowSurrogate(text.charAt(maxLength)) ? maxLength - 1 : maxLength);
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

    /** The name of the item that was sold, or its id if the row has no name. */
    String item() {
        return get(has(OrderField.ITEM) ? OrderField.ITEM : OrderField.ITEM_ID);
    }

    /** Estimates how much memory the row takes. */
    int estimatedBytes() {
        int bytes = 250;
        for (String value : values.values()) {
            bytes += value.isEmpty() ? 0 : 40 + value.length();
        }
        return bytes;
    }
}
