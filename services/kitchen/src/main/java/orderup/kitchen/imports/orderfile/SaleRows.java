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

/** Sifts a table's rows: those that sold something from totals, voids and the like. */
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
    private static final List<OrderField> WHEN =
            List.of(OrderField.BUSINESS_DAY, OrderField.DATE, OrderField.TIME, OrderField.TIME_ZONE, OrderField.OUTLET);

    private final TableFile table;
    private final ColumnMapping columns;
    private final List<OrderField> fields;
    private final boolean own;
    private final Map<String, String> words = new HashMap<>();
    private long rows;
    private long continued;
    private long shortened;

    SaleRows(TableFile table, ColumnMapping columns) {
        this.table = table;
        this.columns = columns;
        this.fields = OrderField.ALL.stream().filter(columns::has).toList();
        this.own = columns.isOwnExport();
    }

    /** Whatever {@link BadCellException} the taker throws skips its row. */
    void forEach(Consumer<RowCells> take, Consumer<SkippedRow> skip) {
        rows = 0;
        continued = 0;
        shortened = 0;
        RowCells[] above = {new RowCells(0)};
        table.forEach(row -> {
            rows++;
            RowCells cells = cells(row);
            try {
                if (!own && isTotal(row, cells)) {
                    throw new BadCellException("it is a total");
                }
                continueFrom(above[0], cells);
                above[0] = cells;
                check(row, cells);
                take.accept(cells);
            } catch (BadCellException e) {
                skip.accept(new SkippedRow(row.number(), e.reason()));
            }
        });
    }

    long rows() {
        return rows;
    }

    void explain(List<String> notes) {
        if (continued > 0) {
            notes.add("Rows with no order and no date were added to the order above them: " + continued + ".");
        }
        if (shortened > 0) {
            notes.add("Cells that were cut to " + RowCells.LONGEST + " characters: " + shortened + ".");
        }
    }

    private RowCells cells(Row row) {
        var cells = new RowCells(row.number());
        for (OrderField field : fields) {
            String cell = row.get(columns.index(field));
            if (own && field == OrderField.ITEM && cell.isEmpty()) {
                cell = "?"; // A name of nothing but a NUL or a no-break space still sold something.
            }
            if (own && field == OrderField.MODIFIERS) {
                cell = ModifierCell.fromJson(cell);
            }
            shortened += cell.length() > RowCells.LONGEST ? 1 : 0;
            cells.set(field, !own && RowCells.isNothing(cell) ? "" : RowCells.cut(cell, RowCells.LONGEST));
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

    /** Some reports give an order's number, or its date, in its first row only. */
    private void continueFrom(RowCells above, RowCells cells) {
        if (cells.has(OrderField.DATE)
                || cells.has(OrderField.BUSINESS_DAY)
                || cells.item().isEmpty()) {
            return;
        }
        if (!cells.has(OrderField.ORDER) && above.has(OrderField.ORDER) && !cells.has(OrderField.TIME)) {
            cells.set(OrderField.ORDER, above.get(OrderField.ORDER));
            continued++;
        }
        if (cells.get(OrderField.ORDER).equals(above.get(OrderField.ORDER))) {
            WHEN.stream().filter(field -> !cells.has(field)).forEach(field -> cells.set(field, above.get(field)));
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
        String type = word(cells, OrderField.TYPE);
        String status = word(cells, OrderField.STATUS);
        String flag = word(cells, OrderField.VOID);
        if (YES.contains(flag) || VOIDS.contains(flag) || VOIDS.contains(type) || VOIDS.contains(status)) {
            throw new BadCellException("it is voided or cancelled");
        }
        if (status.equals("refunded") && !isNegative(cells)) {
            throw new BadCellException("it was refunded in full");
        }
        boolean refund = REFUNDS.contains(type)
                || REFUNDS.contains(status)
                || status.equals("refunded")
                || YES.contains(word(cells, OrderField.REFUND));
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

    /** These columns hold a few words many times over. */
    private String word(RowCells cells, OrderField field) {
        if (words.size() > 1_000) {
            words.clear();
        }
        return words.computeIfAbsent(cells.get(field), cell -> cell.equals("1.0") ? "1" : LooseNames.key(cell));
    }
}
