package orderup.kitchen.imports.orderfile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.contracts.Currencies;
import orderup.spreadsheets.BadCellException;
import orderup.spreadsheets.NumberParser;
import org.jspecify.annotations.Nullable;

/** Works out which of a file's money columns make a line's revenue, from their names and from a sample of rows. */
final class PriceResolver {
    private static final int SAMPLE = 5_000;
    private static final List<OrderField> MONEY =
            OrderField.ALL.stream().filter(OrderField::isMoney).toList();
    private static final double ROUNDING = 0.011;

    private final ColumnMapping columns;
    private final NumberParser numbers;
    private final List<RowCells> sample = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable OrderField source;
    private @Nullable OrderField each;
    private boolean quantityInDoubt;
    private boolean perUnit;
    private boolean perOrder;
    private boolean lessDiscount;
    private boolean lessTax;

    PriceResolver(ColumnMapping columns, NumberParser numbers) {
        this.columns = columns;
        this.numbers = numbers;
    }

    /** Past the first rows, only those with a quantity other than one can still tell something. */
    void observe(RowCells cells) {
        MONEY.forEach(field -> numbers.observe(cells.get(field)));
        numbers.observe(cells.get(OrderField.QUANTITY));
        quantityInDoubt |= NumberParser.hasAmbiguousMark(cells.get(OrderField.QUANTITY));
        if (sample.size() < SAMPLE
                || (sample.size() < 2 * SAMPLE
                        && !cells.get(OrderField.QUANTITY).matches("(1([.,]0*)?)?"))) {
            sample.add(cells);
        }
    }

    void settle(List<KnownDish> menu) {
        List<OrderField> present = Stream.of(
                        OrderField.NET, OrderField.AMOUNT, OrderField.GROSS, OrderField.UNIT_PRICE, OrderField.PRICE)
                .filter(columns::has)
                .sorted(Comparator.comparing(field -> !columns.isMapped(field)))
                .collect(Collectors.toCollection(ArrayList::new));
        each = Stream.of(OrderField.UNIT_PRICE, OrderField.PRICE)
                .filter(columns::has)
                .findFirst()
                .orElse(null);
        boolean open = !columns.isOwnExport()
                && present.stream().noneMatch(field -> field != OrderField.PRICE && columns.isMapped(field));
        while (open && !perOrder && !present.isEmpty() && isOrderTotal(present.get(0))) {
            notes.add(columns.quoted(present.get(0))
                    + " is the whole order's total, since it is the same on each of an order's rows.");
            perOrder = present.size() == 1;
            if (!perOrder) {
                present.remove(0);
            }
        }
        if (present.isEmpty()) {
            notes.add("The file has no prices, so they come from the menu.");
            perUnit = true;
            lessDiscount = columns.has(OrderField.DISCOUNT);
            return;
        }
        OrderField chosen = present.get(0);
        source = chosen;
        boolean unclear = chosen == OrderField.PRICE
                || (open
                        && !perOrder
                        && present.size() == 1
                        && columns.key(chosen).equals("amount"));
        perUnit = unclear ? isUnitPrice(chosen, menu) : chosen == OrderField.UNIT_PRICE;
        lessDiscount = columns.has(OrderField.DISCOUNT)
                && (columns.isMapped(OrderField.DISCOUNT)
                        || (chosen != OrderField.NET
                                && !perOrder
                                && (chosen != OrderField.AMOUNT || lacks(OrderField.DISCOUNT))));
        lessTax = columns.has(OrderField.TAX)
                && (columns.isMapped(OrderField.TAX)
                        || columns.key(chosen).matches(".*(inc|ttc).*")
                        || (chosen == OrderField.AMOUNT && holdsTax()));
        notes.add("Revenue is " + columns.quoted(chosen)
                + (perUnit
                        ? " times the quantity"
                        : perOrder ? ", shared among an order's lines by quantity" : ", the line's total")
                + (lessDiscount ? ", less " + columns.quoted(OrderField.DISCOUNT) : "")
                + (lessTax ? ", less " + columns.quoted(OrderField.TAX) : "") + ".");
        for (OrderField kept : List.of(OrderField.DISCOUNT, OrderField.TAX)) {
            if (columns.has(kept) && chosen != OrderField.NET && !(kept == OrderField.TAX ? lessTax : lessDiscount)) {
                notes.add(columns.quoted(kept) + " was not taken off. If it should be, name it with --map "
                        + kept.word() + "=COLUMN.");
            }
        }
    }

    /** How many decimals the numbers can be expected to have. We write no thousands marks, and a weight is no money. */
    int decimals(String currency) {
        return columns.isOwnExport() ? 3 : quantityInDoubt ? 2 : Currencies.decimals(currency);
    }

    List<String> notes() {
        return notes;
    }

    boolean perOrder() {
        return perOrder;
    }

    BigDecimal quantity(RowCells cells) {
        return cells.has(OrderField.QUANTITY) ? numbers.parse(cells.get(OrderField.QUANTITY)) : BigDecimal.ONE;
    }

    /** Null if neither the row nor the menu has a price. A negative quantity makes it negative. */
    @Nullable
    BigDecimal amount(RowCells cells, BigDecimal quantity, @Nullable BigDecimal menuPrice) {
        BigDecimal amount;
        if (source != null && cells.has(source)) {
            amount = numbers.parse(cells.get(source)).multiply(perUnit ? quantity : BigDecimal.ONE);
        } else if (each != null && cells.has(each)) {
            amount = numbers.parse(cells.get(each)).multiply(quantity);
        } else if (menuPrice != null && source == null) {
            amount = menuPrice.multiply(quantity);
        } else {
            return null;
        }
        boolean negative = amount.signum() < 0 || quantity.signum() < 0;
        BigDecimal size = amount.abs();
        size = lessDiscount ? size.subtract(part(cells, OrderField.DISCOUNT, size)) : size;
        size = lessTax ? size.subtract(part(cells, OrderField.TAX, size)) : size;
        return negative ? size.negate() : size;
    }

    /** Tills differ on a discount's sign, and some give it in percent. */
    private BigDecimal part(RowCells cells, OrderField field, BigDecimal whole) {
        if (!cells.has(field)) {
            return BigDecimal.ZERO;
        }
        String cell = cells.get(field);
        BigDecimal number = numbers.parse(cell.replace("%", "").strip()).abs();
        return cell.endsWith("%") || columns.key(field).endsWith("percent")
                ? whole.multiply(number).movePointLeft(2)
                : number;
    }

    /** Compares each row with an earlier one that sold another quantity of the same item, or else with the menu. */
    private boolean isUnitPrice(OrderField field, List<KnownDish> menu) {
        Map<String, Map<Double, Double>> seen = new HashMap<>();
        for (KnownDish dish : menu) {
            if (dish.price() != null) {
                seen.computeIfAbsent(dish.name(), name -> new HashMap<>())
                        .put(1.0, dish.price().doubleValue());
            }
        }
        long unit = 0;
        long total = 0;
        for (RowCells cells : sample) {
            double quantity = Math.abs(value(cells, OrderField.QUANTITY, 1));
            double price = Math.abs(value(cells, field, 0));
            if (quantity > 0 && price > 0) {
                Map<Double, Double> prices = seen.computeIfAbsent(cells.item(), item -> new HashMap<>());
                for (var other : prices.entrySet()) {
                    unit += other.getKey() != quantity && close(other.getValue(), price) ? 1 : 0;
                    total += other.getKey() != quantity && close(other.getValue() / other.getKey(), price / quantity)
                            ? 1
                            : 0;
                }
                if (prices.size() < 10 || prices.containsKey(quantity)) {
                    prices.put(quantity, price);
                }
            }
        }
        if (unit != total) {
            notes.add(columns.quoted(field)
                    + (unit > total ? " is a unit price: it does not grow" : " is a line's total: it grows")
                    + " with an item's quantity.");
            return unit > total;
        }
        if (sample.stream().anyMatch(cells -> value(cells, OrderField.QUANTITY, 1) != 1)) {
            notes.add("The data does not show whether " + columns.quoted(field)
                    + " is a unit price or a line's total, so it goes by its name."
                    + " To choose, use --map unitPrice=COLUMN or --map amount=COLUMN.");
        }
        return field == OrderField.PRICE;
    }

    /** It takes more than one coincidence to tell, unless a unit price shows that the value is not the line's. */
    private boolean isOrderTotal(OrderField field) {
        if (field == OrderField.UNIT_PRICE || field == OrderField.PRICE) {
            return false;
        }
        int pairs = 0;
        int repeats = 0;
        int notTheLines = 0;
        Map<String, Set<Long>> unitPrices = new HashMap<>();
        for (int i = 0; i < Math.min(SAMPLE, sample.size()); i++) {
            RowCells row = sample.get(i);
            RowCells above = sample.get(Math.max(0, i - 1));
            double value = value(row, field, 0);
            unitPrices
                    .computeIfAbsent(row.item(), item -> new HashSet<>())
                    .add(Math.round(100 * value / value(row, OrderField.QUANTITY, 1)));
            if (row.get(OrderField.ORDER).equals(above.get(OrderField.ORDER))
                    && !row.item().equals(above.item())) {
                pairs++;
                repeats += !row.has(field) || row.get(field).equals(above.get(field)) ? 1 : 0;
                notTheLines += each != null
                                && value(above, field, 0)
                                        > ROUNDING + value(above, each, 0) * value(above, OrderField.QUANTITY, 1)
                        ? 1
                        : 0;
            }
        }
        boolean varies = unitPrices.values().stream().anyMatch(prices -> prices.size() > 1);
        boolean named = columns.key(field).matches("(order|bill|check|grand).*");
        return pairs > 0
                && repeats >= pairs * 0.98
                && (named || (each == null ? pairs >= 3 && varies : notTheLines * 2 > pairs));
    }

    /** Whether the total is mostly what the line cost before this reduction. */
    private boolean lacks(OrderField reduction) {
        return mostly(
                reduction,
                cells -> close(value(cells, OrderField.AMOUNT, 0), listPrice(cells))
                        || close(
                                value(cells, OrderField.AMOUNT, 0),
                                listPrice(cells) + value(cells, OrderField.TAX, 0)));
    }

    private boolean holdsTax() {
        return mostly(
                OrderField.TAX,
                cells -> close(
                        value(cells, OrderField.AMOUNT, 0) - value(cells, OrderField.TAX, 0),
                        listPrice(cells) - (lessDiscount ? 0 : Math.abs(value(cells, OrderField.DISCOUNT, 0)))));
    }

    private double listPrice(RowCells cells) {
        return cells.has(OrderField.GROSS) || each == null
                ? value(cells, OrderField.GROSS, Double.NaN)
                : value(cells, each, Double.NaN) * value(cells, OrderField.QUANTITY, 1);
    }

    private boolean mostly(OrderField among, Predicate<RowCells> test) {
        List<RowCells> rows = sample.stream()
                .filter(cells -> cells.has(among) && value(cells, among, 1) != 0)
                .toList();
        return rows.stream().filter(test).count() * 2 > rows.size();
    }

    private static boolean close(double one, double other) {
        return Math.abs(one - other) < ROUNDING;
    }

    /** Only for weighing evidence. No money is added up in floating point. */
    private double value(RowCells cells, OrderField field, double otherwise) {
        try {
            return cells.has(field) ? numbers.parse(cells.get(field)).doubleValue() : otherwise;
        } catch (BadCellException e) {
            return otherwise;
        }
    }
}
