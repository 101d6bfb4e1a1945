package orderup.kitchen.imports.orderfile;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import orderup.contracts.Currencies;
import orderup.contracts.Restaurant;
import orderup.contracts.Sale;
import orderup.contracts.format.Formats;
import orderup.spreadsheets.BadCellException;
import orderup.spreadsheets.BadFileException;
import orderup.spreadsheets.DateTimeCell;
import orderup.spreadsheets.NumberParser;
import orderup.spreadsheets.SkippedRow;
import orderup.spreadsheets.TableFile;

/**
 * A till's export, with a row for each line of an order. It is read twice: once to settle what only the whole file
 * can tell, such as the order of day and month, and once for its orders. Memory does not grow with its size.
 */
public final class OrderFile {
    private static final int MOST_SKIPPED = 100_000;

    private final Restaurant restaurant;
    private final List<KnownDish> menu;
    private final ReadOptions options;
    private final TableFile table;
    private final ColumnMapping columns;
    private final SaleRows lines;
    private final NumberParser numbers = new NumberParser();
    private final DateResolver dating;
    private final PriceResolver prices;
    private final Set<String> currencies = new TreeSet<>();
    private final List<SkippedRow> skipped = new ArrayList<>();

    private OrderFile(Path file, Formats formats, Restaurant restaurant, List<KnownDish> menu, ReadOptions options) {
        this.restaurant = restaurant;
        this.menu = menu;
        this.options = options;
        Map<OrderField, String> mapped = options.mapped();
        table = ExportRows.of(file, formats)
                .map(grid -> TableFile.of(grid, ColumnMapping.known(mapped)))
                .orElseGet(() -> TableFile.open(file, ColumnMapping.known(mapped), options.encoding()));
        columns = new ColumnMapping(
                table,
                mapped,
                menu.stream()
                        .filter(dish -> !dish.id().equalsIgnoreCase(dish.name()))
                        .map(KnownDish::id)
                        .collect(Collectors.toSet()));
        lines = new SaleRows(table, columns);
        dating = new DateResolver(restaurant, options);
        prices = new PriceResolver(columns, numbers);
    }

    /**
     * Hands over each order and refund once, in no set order. A {@link BadFileException} may still follow the first of them.
     *
     * @param formats those in which it may be one of our own exports
     * @param percent hears how far the work is, once the first pass has counted the rows
     */
    public static OrderFileSummary read(
            Path file,
            Formats formats,
            Restaurant restaurant,
            List<KnownDish> menu,
            ReadOptions options,
            Consumer<ParsedSale> each,
            IntConsumer percent)
            throws IOException {
        return new OrderFile(file, formats, restaurant, menu, options).read(each, percent);
    }

    private OrderFileSummary read(Consumer<ParsedSale> each, IntConsumer percent) throws IOException {
        if (!columns.has(OrderField.ITEM) && menu.isEmpty()) {
            throw BadFileException.because("The file gives items by id, in " + columns.quoted(OrderField.ITEM_ID)
                    + ", and the menu is empty. Fill it with"
                    + " 'orderup menu import', or name the items' column with --map item=COLUMN.");
        }
        var totals = new Totals();
        var sales = new SaleAssembler(restaurant.currency(), columns.isOwnExport(), prices, dating, menu);
        try (var piles = new RowSpillFiles(survey())) {
            skipped.clear();
            long rows = lines.rows();
            // Each pass takes about a quarter of the time, and the piles the other half.
            lines.forEach(
                    cells -> {
                        percent.accept((int) (25 + 25 * lines.rows() / rows));
                        piles.add(cells, dating.when(cells));
                    },
                    this::skip);
            for (int pile = 0; pile < piles.count(); pile++) {
                piles.read(pile, line -> {
                    try {
                        sales.add(line);
                    } catch (BadCellException e) {
                        skip(new SkippedRow(line.cells().row(), e.reason()));
                    }
                });
                sales.take().forEach(each.andThen(totals::add));
                percent.accept(50 + 50 * (pile + 1) / piles.count());
            }
        }
        skipped.sort(Comparator.comparingInt(SkippedRow::row));
        if (totals.orders + totals.refunds == 0) {
            throw noOrders();
        }
        return new OrderFileSummary(
                lines.rows(),
                totals.orders,
                totals.refunds,
                new BigDecimal(totals.items.stripTrailingZeros().toPlainString()),
                Currencies.round(totals.revenue, restaurant.currency()),
                restaurant.currency(),
                totals.from,
                totals.to,
                List.copyOf(skipped),
                columns.asText(),
                notes(sales));
    }

    /** The first pass. Returns the weight of each day's rows. */
    private Collection<Long> survey() {
        Map<Optional<DateTimeCell.WrittenDate>, Long> weights = new HashMap<>();
        lines.forEach(
                cells -> {
                    weights.merge(dating.observe(cells), (long) cells.weight(), Long::sum);
                    prices.observe(cells);
                    if (cells.get(OrderField.CURRENCY).length() == 3
                            && currencies.add(cells.get(OrderField.CURRENCY).toUpperCase(Locale.ROOT))
                            && currencies.size() > 1) {
                        throw BadFileException.because("The file mixes the currencies "
                                + BadFileException.quote(String.join(" and ", currencies)) + ". Split it.");
                    }
                },
                this::skip);
        if (weights.isEmpty()) {
            throw noOrders();
        }
        dating.settle();
        numbers.chooseDecimalMark(options.decimal(), table, prices.decimals(restaurant.currency()));
        prices.settle(menu);
        return weights.values();
    }

    private void skip(SkippedRow row) {
        skipped.add(row);
        if (skipped.size() > MOST_SKIPPED) {
            throw BadFileException.because("More than 100,000 rows would be skipped." + firstSkipped());
        }
    }

    private BadFileException noOrders() {
        return BadFileException.because("The file has no orders." + firstSkipped());
    }

    private String firstSkipped() {
        return skipped.stream()
                .limit(3)
                .map(row -> " Row " + row.row() + ": " + row.reason() + ".")
                .collect(Collectors.joining());
    }

    private List<String> notes(SaleAssembler sales) {
        List<String> notes = new ArrayList<>();
        notes.add(
                "The file is " + columns.maker().map(maker -> maker + ", in ").orElse("") + table.description() + ".");
        dating.explain(notes);
        notes.add(numbers.description());
        notes.addAll(prices.notes());

        currencies.stream()
                .filter(code -> !code.equals(restaurant.currency()))
                .forEach(code -> notes.add("The file's amounts are in " + BadFileException.quote(code)
                        + ", and were taken as " + restaurant.currency() + " without conversion."));
        lines.explain(notes);
        sales.explain(notes);
        if (!columns.unread().isEmpty()) {
            notes.add("Not read: " + String.join(", ", columns.unread()) + ".");
        }
        return notes;
    }

    private static final class Totals {
        long orders;
        long refunds;
        BigDecimal items = BigDecimal.ZERO;
        BigDecimal revenue = BigDecimal.ZERO;
        LocalDate from = LocalDate.MAX;
        LocalDate to = LocalDate.MIN;

        void add(ParsedSale entry) {
            Sale sale = entry.sale();
            orders += entry.refund() ? 0 : 1;
            refunds += entry.refund() ? 1 : 0;
            items = items.add(sale.quantity());
            revenue = revenue.add(sale.total());
            from = sale.businessDay().isBefore(from) ? sale.businessDay() : from;
            to = sale.businessDay().isAfter(to) ? sale.businessDay() : to;
        }
    }
}
