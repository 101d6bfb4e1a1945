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
final class Lines {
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
    private static final List<Field> WHEN =
            List.of(Field.BUSINESS_DAY, Field.DATE, Field.TIME, Field.TIME_ZONE, Field.OUTLET);

    private final TableFile table;
    private final Columns columns;
    private final List<Field> fields;
    private final boolean own;
    private final Map<String, String> words = new HashMap<>();
    private long rows;
    private long continued;
    private long shortened;

    Lines(TableFile table, Columns columns) {
        this.table = table;
        this.columns = columns;
        this.fields = Field.ALL.stream().filter(columns::has).toList();
        this.own = columns.isOwnExport();
    }

    /** Whatever {@link BadCellException} the taker throws skips its row. */
    void forEach(Consumer<Cells> take, Consumer<SkippedRow> skip) {
        rows = 0;
        continued = 0;
        shortened = 0;
        Cells[] above = {new Cells(0)};
        table.forEach(row -> {
            rows++;
            Cells cells = cells(row);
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
            notes.add("Cells that were cut to " + Cells.LONGEST + " characters: " + shortened + ".");
        }
    }

    private Cells cells(Row row) {
        var cells = new Cells(row.number());
        for (Field field : fields) {
            String cell = row.get(columns.index(field));
            if (own && field == Field.ITEM && cell.isEmpty()) {
                cell = "?"; // A name of nothing but a NUL or a no-break space still sold something.
            }
            if (own && field == Field.MODIFIERS) {
                cell = Modifiers.fromJson(cell);
            }
            shortened += cell.length() > Cells.LONGEST ? 1 : 0;
            cells.set(field, !own && Cells.isNothing(cell) ? "" : Cells.cut(cell, Cells.LONGEST));
        }
        return cells;
    }

    private static boolean isTotal(Row row, Cells cells) {
        if (cells.has(Field.ORDER) && !cells.item().isEmpty()) {
            return saysTotal(cells.get(Field.ORDER)) || saysTotal(cells.item());
        }
        return row.texts().stream().anyMatch(Lines::saysTotal);
    }

    private static boolean saysTotal(String cell) {
        return cell.length() > 1
                && !Character.isDigit(cell.charAt(0))
                && TOTAL.matcher(cell).matches();
    }

    /** Some reports give an order's number, or its date, in its first row only. */
    private void continueFrom(Cells above, Cells cells) {
        if (cells.has(Field.DATE)
                || cells.has(Field.BUSINESS_DAY)
                || cells.item().isEmpty()) {
            return;
        }
        if (!cells.has(Field.ORDER) && above.has(Field.ORDER) && !cells.has(Field.TIME)) {
            cells.set(Field.ORDER, above.get(Field.ORDER));
            continued++;
        }
        if (cells.get(Field.ORDER).equals(above.get(Field.ORDER))) {
            WHEN.stream().filter(field -> !cells.has(field)).forEach(field -> cells.set(field, above.get(field)));
        }
    }

    private void check(Row row, Cells cells) {
        if (table.overflows(row)) {
            throw new BadCellException("it has more cells than the header, so they may have slipped");
        }
        if (cells.item().isEmpty()) {
            throw new BadCellException("it has no item");
        }
        if (!cells.has(Field.ORDER)) {
            throw new BadCellException("it has no order");
        }
        String type = word(cells, Field.TYPE);
        String status = word(cells, Field.STATUS);
        String flag = word(cells, Field.VOID);
        if (YES.contains(flag) || VOIDS.contains(flag) || VOIDS.contains(type) || VOIDS.contains(status)) {
            throw new BadCellException("it is voided or cancelled");
        }
        if (status.equals("refunded") && !isNegative(cells)) {
            throw new BadCellException("it was refunded in full");
        }
        boolean refund = REFUNDS.contains(type)
                || REFUNDS.contains(status)
                || status.equals("refunded")
                || YES.contains(word(cells, Field.REFUND));
        cells.set(Field.REFUND, refund ? "true" : "");
    }

    private static boolean isNegative(Cells cells) {
        return Stream.of(Field.QUANTITY, Field.NET, Field.AMOUNT, Field.GROSS, Field.UNIT_PRICE, Field.PRICE)
                .anyMatch(field -> cells.get(field).matches("\\D*[-−(].*\\d.*|.*\\d-"));
    }

    /** These columns hold a few words many times over. */
    private String word(Cells cells, Field field) {
        if (words.size() > 1_000) {
            words.clear();
        }
        return words.computeIfAbsent(cells.get(field), cell -> cell.equals("1.0") ? "1" : LooseNames.key(cell));
    }
}
