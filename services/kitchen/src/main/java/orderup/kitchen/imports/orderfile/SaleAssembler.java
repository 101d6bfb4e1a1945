package orderup.kitchen.imports.orderfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orderup.contracts.Currencies;
import orderup.contracts.Sale;
import orderup.contracts.SoldItem;
import orderup.kitchen.imports.orderfile.RowSpillFiles.Line;
import orderup.runtime.Digests;
import orderup.spreadsheets.BadCellException;
import orderup.spreadsheets.BadFileException;
import orderup.spreadsheets.LooseNames;
import org.jspecify.annotations.Nullable;

/** Gathers lines into orders and refunds. */
final class SaleAssembler {
    private static final int MOST_LINES = 1_000;
    private static final int NAME = 200;
    private static final int LABEL = 100;
    private static final BigDecimal MOST_QUANTITY = BigDecimal.valueOf(1_000_000);
    private static final BigDecimal MOST_MONEY = BigDecimal.valueOf(999_999_999_999L);
    private static final Pattern OWN_ID = Pattern.compile("[\\w-]{20,64}");
    private static final Pattern ROUNDED_ID = Pattern.compile("\\d[.,]\\d{1,5}E\\+\\d\\d");

    /** Rows of one number that lie this far apart, on either side of midnight, are two orders. */
    private static final Duration SITTING = Duration.ofHours(4);

    private final String currency;
    private final boolean own;
    private final PriceResolver prices;
    private final DateResolver dating;
    private final Map<String, KnownDish> byId = new HashMap<>();
    private final Map<String, KnownDish> byName = new HashMap<>();
    private final MessageDigest digest = Digests.sha256();
    private final Map<Key, List<Priced>> open = new LinkedHashMap<>();
    private long unpriced;
    private long uncounted;

    private record Key(LocalDate day, String outlet, String number, boolean refund, boolean afterMidnight) {
        Key pastMidnight(boolean past) {
            return new Key(day, outlet, number, refund, past);
        }
    }

    private record Priced(Line line, SoldItem item) {}

    SaleAssembler(String currency, boolean own, PriceResolver prices, DateResolver dating, List<KnownDish> menu) {
        this.currency = currency;
        this.own = own;
        this.prices = prices;
        this.dating = dating;
        for (KnownDish dish : menu) {
            byId.put(LooseNames.id(dish.id()), dish);
            byName.put(LooseNames.fold(dish.name()), dish);
        }
    }

    static String number(RowCells cells) {
        return LooseNames.id(cells.get(OrderField.ORDER));
    }

    /** Throws a {@link BadCellException} for a line that cannot be read. */
    void add(Line line) {
        RowCells cells = line.cells();
        String number = number(cells);
        if (number.contains("E+") && ROUNDED_ID.matcher(number).matches()) {
            throw BadFileException.because(
                    "A spreadsheet has rounded the order " + BadFileException.quote(number) + " in row " + cells.row()
                            + ", so orders cannot be told apart. Export the file again, or choose another column with --map order=COLUMN.");
        }
        var priced = new Priced(line, item(cells));
        var key = new Key(
                line.when().businessDay(),
                LooseNames.fold(cells.get(OrderField.OUTLET)),
                number,
                cells.has(OrderField.REFUND),
                dating.isAfterMidnight(line.when()));
        List<Priced> lines = open.computeIfAbsent(key, absent -> new ArrayList<>(4));
        lines.add(priced);
        if (lines.size() > (own ? 10 : 1) * MOST_LINES) {
            throw BadFileException.because(
                    "The order " + BadFileException.quote(number) + " has more than " + MOST_LINES
                            + " lines on one day. If that column does not tell orders apart, name one with --map order=COLUMN.");
        }
    }

    private SoldItem item(RowCells cells) {
        KnownDish dish = byId.get(LooseNames.id(cells.get(OrderField.ITEM_ID)));
        boolean named = cells.has(OrderField.ITEM)
                && !(dish != null && cells.get(OrderField.ITEM).equals(cells.get(OrderField.ITEM_ID)));
        if (named) {
            dish = byName.isEmpty() ? null : byName.getOrDefault(LooseNames.fold(cells.get(OrderField.ITEM)), dish);
        }
        if (!named && dish == null) {
            throw new BadCellException("the item " + BadFileException.quote(cells.item())
                    + " is not on the menu, which 'orderup menu import' fills");
        }
        BigDecimal quantity =
                prices.quantity(cells).setScale(3, RoundingMode.HALF_UP).stripTrailingZeros();
        BigDecimal amount = prices.amount(cells, quantity, dish == null ? null : dish.price());
        if (quantity.abs().compareTo(MOST_QUANTITY) > 0
                || (amount != null && amount.abs().compareTo(MOST_MONEY) > 0)) {
            throw new BadCellException("its quantity or its amount is too large");
        }
        if (quantity.signum() == 0 && (amount == null || amount.signum() == 0)) {
            throw new BadCellException("its quantity is 0");
        }
        unpriced += amount == null && !prices.perOrder() ? 1 : 0;
        uncounted += cells.has(OrderField.QUANTITY) ? 0 : 1;
        String modifiers = cells.get(OrderField.MODIFIERS);
        return new SoldItem(
                RowCells.cut(named || dish == null ? cells.get(OrderField.ITEM) : dish.name(), own ? 2 * NAME : NAME),
                quantity.setScale(Math.max(0, quantity.scale()), RoundingMode.UNNECESSARY),
                Currencies.round(amount == null ? BigDecimal.ZERO : amount, currency),
                modifiers.isEmpty() ? List.of() : own ? ModifierCell.lines(modifiers) : ModifierCell.split(modifiers),
                cells.has(OrderField.NOTE) ? cells.get(OrderField.NOTE) : null);
    }

    /** Gives up what was added so far, day by day. */
    List<ParsedSale> take() {
        for (Key late : open.keySet().stream().filter(Key::afterMidnight).toList()) {
            List<Priced> evening = open.get(late.pastMidnight(false));
            Instant last = evening == null
                    ? null
                    : times(evening).max(Comparator.naturalOrder()).orElse(null);
            if (evening != null
                    && last != null
                    && times(Objects.requireNonNull(open.get(late))).anyMatch(last.plus(SITTING)::isAfter)) {
                evening.addAll(open.remove(late));
            }
        }
        List<ParsedSale> entries = open.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().day()))
                .map(entry -> entry(entry.getKey(), entry.getValue()))
                .toList();
        open.clear();
        return entries;
    }

    void explain(List<String> notes) {
        if (uncounted > 0) {
            notes.add("Rows that have no quantity, and so count as one item: " + uncounted + ".");
        }
        if (unpriced > 0) {
            notes.add("Rows that have no price, and so add no revenue: " + unpriced + ".");
        }
    }

    private ParsedSale entry(Key key, List<Priced> lines) {
        List<SoldItem> items = lines.stream().map(Priced::item).toList();
        items = prices.perOrder() ? shared(items) : items;
        boolean refund = key.refund()
                || (!own
                        && items.stream()
                                .allMatch(item -> item.quantity().signum() < 0
                                        || item.amount().signum() < 0));
        String status = lines.get(0).line().cells().get(OrderField.STATUS);
        var sale = new Sale(
                own && OWN_ID.matcher(key.number()).matches() ? key.number() : id(key),
                key.day(),
                times(lines).min(Comparator.naturalOrder()).orElse(null),
                currency,
                own ? first(lines, OrderField.REFERENCE, NAME) : RowCells.cut(key.number(), NAME),
                first(lines, OrderField.OUTLET, NAME),
                first(lines, OrderField.TABLE, LABEL),
                first(lines, OrderField.GUEST, NAME),
                first(lines, OrderField.DINING_OPTION, LABEL),
                first(lines, OrderField.ORDER_NOTE, RowCells.LONGEST),
                !own || !(status.equalsIgnoreCase("open") || status.equalsIgnoreCase("ready")),
                refund && !own ? negative(items) : items);
        return new ParsedSale(sale, refund, lines.get(0).line().cells().row());
    }

    /** It starts with the day, so that a day's orders lie together in an index. */
    private String id(Key key) {
        String identity = key.outlet() + "\0" + key.number() + "\0" + key.refund() + "\0" + key.afterMidnight();
        return key.day().format(DateTimeFormatter.BASIC_ISO_DATE) + "-"
                + HexFormat.of().formatHex(digest.digest(identity.getBytes(UTF_8)), 0, 10);
    }

    /** Tills differ on a refund's signs. In an exchange they are mixed, and are left as they are. */
    private static List<SoldItem> negative(List<SoldItem> items) {
        boolean exchange = items.stream().anyMatch(item -> item.amount().signum() < 0)
                && items.stream().anyMatch(item -> item.amount().signum() > 0);
        return exchange
                ? items
                : items.stream()
                        .map(item -> new SoldItem(
                                item.name(),
                                item.quantity().abs().negate(),
                                item.amount().abs().negate(),
                                item.modifiers(),
                                item.note()))
                        .toList();
    }

    /** The first line holds the order's total, and keeps what rounding leaves over. */
    private List<SoldItem> shared(List<SoldItem> items) {
        BigDecimal total = items.get(0).amount();
        BigDecimal all = items.stream()
                .map(item -> item.quantity().abs())
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .max(BigDecimal.ONE);
        BigDecimal left = total;
        Deque<SoldItem> shared = new ArrayDeque<>();
        for (int i = items.size() - 1; i >= 0; i--) {
            SoldItem item = items.get(i);
            BigDecimal share = i == 0
                    ? left
                    : Currencies.round(
                            total.multiply(item.quantity().abs()).divide(all, MathContext.DECIMAL64), currency);
            left = left.subtract(share);
            shared.push(new SoldItem(item.name(), item.quantity(), share, item.modifiers(), item.note()));
        }
        return List.copyOf(shared);
    }

    private static Stream<Instant> times(List<Priced> lines) {
        return lines.stream()
                .flatMap(priced -> Stream.ofNullable(priced.line().when().at()));
    }

    private static @Nullable String first(List<Priced> lines, OrderField field, int longest) {
        for (Priced priced : lines) {
            if (priced.line().cells().has(field)) {
                return RowCells.cut(priced.line().cells().get(field), longest);
            }
        }
        return null;
    }
}
