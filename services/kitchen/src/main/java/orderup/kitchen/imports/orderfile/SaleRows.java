package orderup.kitchen.imports.orderfile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orderup.spreadsheets.BadCellException;
import orderup.spreadsheets.LooseNames;
import orderup.spreadsheets.Row;
import orderup.spreadsheets.SkippedRow;
import orderup.spreadsheets.TableFile;

/** Picks out the rows of a table that record a sale or a refund. It skips totals, voids and incomplete rows. */
final class SaleRows {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(?:grand|sub|order|daily|day|report|net)?[ -]?(?:totals?|sum|summe|gesamt|gesamtsumme|totale|totaal|suma|итого|合計)(?: general| sales| for .*)?:?");
    private static final Set<String> YES =
            Set.of("true", "yes", "y", "1", "x", "t", "si", "ja", "oui", "wahr", "vrai", "verdadero");
    private static final Set<String> VOIDS = Set.of(
            "void",
            "voided",
            "cancelled",
            "canceled",
            "deleted",
            "failed",
            "declined",
            "rejected",
            "anulado",
            "cancelado",
            "storniert",
            "annule");
    private static final Set<String> REFUNDS = Set.of(
            "refund",
            "return",
            "partialrefund",
            "creditnote",
            "reembolso",
            "devolucion",
            "remboursement",
            "erstattung");
    private static final List<OrderField> INHERITED_FIELDS =
            List.of(OrderField.BUSINESS_DAY, OrderField.DATE, OrderField.TIME, OrderField.TIME_ZONE, OrderField.OUTLET);

    private final TableFile table;
    private final ColumnMapping columns;
    private final List<OrderField> fields;
    private final boolean ownExport;
    private final Map<String, String> keysByCell = new HashMap<>();
    private long rows;
    private long continuedRows;
    private long truncatedCells;

    SaleRows(TableFile table, ColumnMapping columns) {
        this.table = table;
        this.columns = columns;
        this.fields = OrderField.ALL.stream().filter(columns::has).toList();
        this.ownExport = columns.isOwnExport();
    }

    /** Passes on each row. If the action throws a {@link BadCellException}, the row is reported as skipped. */
    void forEach(Consumer<RowCells> action, Consumer<SkippedRow> skip) {
        rows = 0;
        continuedRows = 0;
        truncatedCells = 0;
        RowCells[] above = {new RowCells(0)};
        table.forEach(row -> {
            rows++;
            RowCells cells = cells(row);
            try {
                if (!ownExport && isTotal(row, cells)) {
                    throw new BadCellException("it is a total");
                }
                inheritFrom(above[0], cells);
                above[0] = cells;
                check(row, cells);
                action.accept(cells);
            } catch (BadCellException e) {
                skip.accept(new SkippedRow(row.number(), e.reason()));
            }
        });
    }

    long rowsRead() {
        return rows;
    }

    void addNotes(List<String> notes) {
        if (continuedRows > 0) {
            notes.add("Rows with no order and no date were added to the order above them: " + continuedRows + ".");
        }
        if (truncatedCells > 0) {
            notes.add("Cells that were cut to " + RowCells.MAX_LENGTH + " characters: " + truncatedCells + ".");
        }
    }

    private RowCells cells(Row row) {
        var cells = new RowCells(row.number());
        for (OrderField field : fields) {
            String cell = row.get(columns.index(field));
            if (ownExport && field == OrderField.ITEM && cell.isEmpty()) {
                // The name was only a NUL or a no-break space, but the sale must still count.
                cell = "?";
            }
            if (ownExport && field == OrderField.MODIFIERS) {
                cell = ModifierCell.fromJson(cell);
            }
            truncatedCells += cell.length() > RowCells.MAX_LENGTH ? 1 : 0;
            cells.set(
                    field, !ownExport && RowCells.meansEmpty(cell) ? "" : RowCells.truncate(cell, RowCells.MAX_LENGTH));
        }
        return cells;
    }

    private static boolean isTotal(Row row, RowCells cells) {
        if (cells.has(OrderField.ORDER) && !cells.item().isEmpty()) {
            return saysTotal(cells.get(OrderField.ORDER)) || saysTotal(cells.item());
        }
        return row.texts().stream().anyMatch(SaleRows::saysTotal);
    }

    private static boolean saysTotal(String cell) {
        return cell.length() > 1
                && !Character.isDigit(cell.charAt(0))
                && TOTAL.matcher(cell).matches();
    }

    /** Copies the order number and the date from the row above. Some tills give them only in an order's first row. */
    private void inheritFrom(RowCells above, RowCells cells) {
        if (cells.has(OrderField.DATE)
                || cells.has(OrderField.BUSINESS_DAY)
                || cells.item().isEmpty()) {
            return;
        }
        if (!cells.has(OrderField.ORDER) && above.has(OrderField.ORDER) && !cells.has(OrderField.TIME)) {
            cells.set(OrderField.ORDER, above.get(OrderField.ORDER));
            continuedRows++;
        }
        if (cells.get(OrderField.ORDER).equals(above.get(OrderField.ORDER))) {
            INHERITED_FIELDS.stream()
                    .filter(field -> !cells.has(field))
                    .forEach(field -> cells.set(field, above.get(field)));
        }
    }

    private void check(Row row, RowCells cells) {
        if (table.overflows(row)) {
            throw new BadCellException("it has more cells than the header, so they may have slipped");
        }
        if (cells.item().isEmpty()) {
            throw new BadCellException("it has no item");
        }
        if (!cells.has(OrderField.ORDER)) {
            throw new BadCellException("it has no order");
        }
        String type = keyOf(cells, OrderField.TYPE);
        String status = keyOf(cells, OrderField.STATUS);
        String flag = keyOf(cells, OrderField.VOID);
        if (YES.contains(flag) || VOIDS.contains(flag) || VOIDS.contains(type) || VOIDS.contains(status)) {
            throw new BadCellException("it is voided or cancelled");
        }
        if (status.equals("refunded") && !isNegative(cells)) {
            throw new BadCellException("it was refunded in full");
        }
        boolean refund = REFUNDS.contains(type)
                || REFUNDS.contains(status)
                || status.equals("refunded")
                || YES.contains(keyOf(cells, OrderField.REFUND));
        cells.set(OrderField.REFUND, refund ? "true" : "");
    }

    private static boolean isNegative(RowCells cells) {
        return Stream.of(
                        OrderField.QUANTITY,
                        OrderField.NET,
                        OrderField.AMOUNT,
                        OrderField.GROSS,
                        OrderField.UNIT_PRICE,
                        OrderField.PRICE)
                .anyMatch(field -> cells.get(field).matches("\\D*[-−(].*\\d.*|.*\\d-"));
    }

    /** Returns the cell's normalized text. It is cached, because these columns repeat a few words many times. */
    private String keyOf(RowCells cells, OrderField field) {
        if (keysByCell.size() > 1_000) {
            keysByCell.clear();
        }
        return keysByCell.computeIfAbsent(cells.get(field), cell -> cell.equals("1.0") ? "1" : LooseNames.key(cell));
    }
}
