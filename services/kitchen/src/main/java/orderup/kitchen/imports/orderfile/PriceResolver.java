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

/**
 * Works out a line's revenue. It chooses among the file's money columns by their names and by a sample of rows. First
 * call {@link #observe} for every row, then {@link #chooseColumns}, and then {@link #amount}.
 */
final class PriceResolver {
    private static final int SAMPLE_ROWS = 5_000;
    private static final List<OrderField> MONEY_FIELDS =
            OrderField.ALL.stream().filter(OrderField::isMoney).toList();
    private static final double TOLERANCE = 0.011;

    private final ColumnMapping columns;
    private final NumberParser numbers;
    private final List<RowCells> sample = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable OrderField revenueField;
    private @Nullable OrderField unitPriceField;
    private boolean ambiguousQuantity;
    private boolean perUnit;
    /** Whether the file gives only each order's total, and no amount for a line. */
    private boolean perOrder;

    private boolean subtractDiscount;
    private boolean subtractTax;

    PriceResolver(ColumnMapping columns, NumberParser numbers) {
        this.columns = columns;
        this.numbers = numbers;
    }

    /**
     * Samples the first rows. After those, it adds only rows with a quantity other than one, because only they can tell
     * a unit price from a total.
     */
    void observe(RowCells cells) {
        MONEY_FIELDS.forEach(field -> numbers.observe(cells.get(field)));
        numbers.observe(cells.get(OrderField.QUANTITY));
        ambiguousQuantity |= NumberParser.hasAmbiguousMark(cells.get(OrderField.QUANTITY));
        if (sample.size() < SAMPLE_ROWS
                || (sample.size() < 2 * SAMPLE_ROWS
                        && !cells.get(OrderField.QUANTITY).matches("(1([.,]0*)?)?"))) {
            sample.add(cells);
        }
    }

    void chooseColumns(List<KnownDish> menu) {
        List<OrderField> present = Stream.of(
                        OrderField.NET, OrderField.AMOUNT, OrderField.GROSS, OrderField.UNIT_PRICE, OrderField.PRICE)
                .filter(columns::has)
                .sorted(Comparator.comparing(field -> !columns.isMapped(field)))
                .collect(Collectors.toCollection(ArrayList::new));
        unitPriceField = Stream.of(OrderField.UNIT_PRICE, OrderField.PRICE)
                .filter(columns::has)
                .findFirst()
                .orElse(null);
        boolean mayBeOrderTotal = !columns.isOwnExport()
                && present.stream().noneMatch(field -> field != OrderField.PRICE && columns.isMapped(field));
        while (mayBeOrderTotal && !perOrder && !present.isEmpty() && isOrderTotal(present.get(0))) {
            notes.add(columns.quotedName(present.get(0))
                    + " is the whole order's total, since it is the same on each of an order's rows.");
            perOrder = present.size() == 1;
            if (!perOrder) {
                present.remove(0);
            }
        }
        if (present.isEmpty()) {
            notes.add("The file has no prices, so they come from the menu.");
            perUnit = true;
            subtractDiscount = columns.has(OrderField.DISCOUNT);
            return;
        }
        OrderField chosen = present.get(0);
        revenueField = chosen;
        boolean unclear = chosen == OrderField.PRICE
                || (mayBeOrderTotal
                        && !perOrder
                        && present.size() == 1
                        && columns.key(chosen).equals("amount"));
        perUnit = unclear ? isUnitPrice(chosen, menu) : chosen == OrderField.UNIT_PRICE;
        subtractDiscount = columns.has(OrderField.DISCOUNT)
                && (columns.isMapped(OrderField.DISCOUNT)
                        || (chosen != OrderField.NET
                                && !perOrder
                                && (chosen != OrderField.AMOUNT || totalIsBefore(OrderField.DISCOUNT))));
        subtractTax = columns.has(OrderField.TAX)
                && (columns.isMapped(OrderField.TAX)
                        || columns.key(chosen).matches(".*(inc|ttc).*")
                        || (chosen == OrderField.AMOUNT && totalIncludesTax()));
        notes.add("Revenue is " + columns.quotedName(chosen)
                + (perUnit
                        ? " times the quantity"
                        : perOrder ? ", shared among an order's lines by quantity" : ", the line's total")
                + (subtractDiscount ? ", less " + columns.quotedName(OrderField.DISCOUNT) : "")
                + (subtractTax ? ", less " + columns.quotedName(OrderField.TAX) : "") + ".");
        for (OrderField kept : List.of(OrderField.DISCOUNT, OrderField.TAX)) {
            if (columns.has(kept)
                    && chosen != OrderField.NET
                    && !(kept == OrderField.TAX ? subtractTax : subtractDiscount)) {
                notes.add(columns.quotedName(kept) + " was not taken off. If it should be, name it with --map "
                        + kept.apiName() + "=COLUMN.");
            }
        }
    }

    /**
     * The number of decimals to expect in the file's numbers. Order Up's own exports have no thousands separators, so
     * three digits after a mark are decimals. An ambiguous quantity may be a weight, so the currency says nothing about
     * it.
     */
    int decimals(String currency) {
        return columns.isOwnExport() ? 3 : ambiguousQuantity ? 2 : Currencies.decimals(currency);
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

    /**
     * Returns the line's revenue, or null if neither the row nor the menu has a price. A negative quantity makes it
     * negative.
     */
    @Nullable
    BigDecimal amount(RowCells cells, BigDecimal quantity, @Nullable BigDecimal menuPrice) {
        BigDecimal amount;
        if (revenueField != null && cells.has(revenueField)) {
            amount = numbers.parse(cells.get(revenueField)).multiply(perUnit ? quantity : BigDecimal.ONE);
        } else if (unitPriceField != null && cells.has(unitPriceField)) {
            amount = numbers.parse(cells.get(unitPriceField)).multiply(quantity);
        } else if (menuPrice != null && revenueField == null) {
            amount = menuPrice.multiply(quantity);
        } else {
            return null;
        }
        boolean negative = amount.signum() < 0 || quantity.signum() < 0;
        BigDecimal size = amount.abs();
        size = subtractDiscount ? size.subtract(deduction(cells, OrderField.DISCOUNT, size)) : size;
        size = subtractTax ? size.subtract(deduction(cells, OrderField.TAX, size)) : size;
        return negative ? size.negate() : size;
    }

    /**
     * Returns a discount or a tax as a positive amount. Tills differ in the sign that they give it, and some give a
     * percentage.
     */
    private BigDecimal deduction(RowCells cells, OrderField field, BigDecimal whole) {
        if (!cells.has(field)) {
            return BigDecimal.ZERO;
        }
        String cell = cells.get(field);
        BigDecimal number = numbers.parse(cell.replace("%", "").strip()).abs();
        return cell.endsWith("%") || columns.key(field).endsWith("percent")
                ? whole.multiply(number).movePointLeft(2)
                : number;
    }

    /**
     * Whether the column holds unit prices and not line totals. Each row is compared with the menu, and with earlier
     * rows that sold a different quantity of the same item.
     */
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
            double quantity = Math.abs(approximate(cells, OrderField.QUANTITY, 1));
            double price = Math.abs(approximate(cells, field, 0));
            if (quantity > 0 && price > 0) {
                Map<Double, Double> prices = seen.computeIfAbsent(cells.item(), item -> new HashMap<>());
                for (var other : prices.entrySet()) {
                    unit += other.getKey() != quantity && nearlyEqual(other.getValue(), price) ? 1 : 0;
                    total += other.getKey() != quantity
                                    && nearlyEqual(other.getValue() / other.getKey(), price / quantity)
                            ? 1
                            : 0;
                }
                if (prices.size() < 10 || prices.containsKey(quantity)) {
                    prices.put(quantity, price);
                }
            }
        }
        if (unit != total) {
            notes.add(columns.quotedName(field)
                    + (unit > total ? " is a unit price: it does not grow" : " is a line's total: it grows")
                    + " with an item's quantity.");
            return unit > total;
        }
        if (sample.stream().anyMatch(cells -> approximate(cells, OrderField.QUANTITY, 1) != 1)) {
            notes.add("The data does not show whether " + columns.quotedName(field)
                    + " is a unit price or a line's total, so it goes by its name."
                    + " To choose, use --map unitPrice=COLUMN or --map amount=COLUMN.");
        }
        return field == OrderField.PRICE;
    }

    /**
     * Whether the column repeats the whole order's total on each row. Two lines may cost the same by chance, so this
     * needs several repeats, unless the column's name or a unit price shows that the value is not the line's total.
     */
    private boolean isOrderTotal(OrderField field) {
        if (field == OrderField.UNIT_PRICE || field == OrderField.PRICE) {
            return false;
        }
        int pairs = 0;
        int repeats = 0;
        int aboveLineTotal = 0;
        Map<String, Set<Long>> unitPrices = new HashMap<>();
        for (int i = 0; i < Math.min(SAMPLE_ROWS, sample.size()); i++) {
            RowCells row = sample.get(i);
            RowCells above = sample.get(Math.max(0, i - 1));
            double value = approximate(row, field, 0);
            unitPrices
                    .computeIfAbsent(row.item(), item -> new HashSet<>())
                    .add(Math.round(100 * value / approximate(row, OrderField.QUANTITY, 1)));
            if (row.get(OrderField.ORDER).equals(above.get(OrderField.ORDER))
                    && !row.item().equals(above.item())) {
                pairs++;
                repeats += !row.has(field) || row.get(field).equals(above.get(field)) ? 1 : 0;
                aboveLineTotal += unitPriceField != null
                                && approximate(above, field, 0)
                                        > TOLERANCE
                                                + approximate(above, unitPriceField, 0)
                                                        * approximate(above, OrderField.QUANTITY, 1)
                        ? 1
                        : 0;
            }
        }
        boolean varies = unitPrices.values().stream().anyMatch(prices -> prices.size() > 1);
        boolean named = columns.key(field).matches("(order|bill|check|grand).*");
        return pairs > 0
                && repeats >= pairs * 0.98
                && (named || (unitPriceField == null ? pairs >= 3 && varies : aboveLineTotal * 2 > pairs));
    }

    /** Whether, in most rows, the total is what the line cost before this reduction. */
    private boolean totalIsBefore(OrderField reduction) {
        return holdsForMostRows(
                reduction,
                cells -> nearlyEqual(approximate(cells, OrderField.AMOUNT, 0), listPrice(cells))
                        || nearlyEqual(
                                approximate(cells, OrderField.AMOUNT, 0),
                                listPrice(cells) + approximate(cells, OrderField.TAX, 0)));
    }

    private boolean totalIncludesTax() {
        return holdsForMostRows(
                OrderField.TAX,
                cells -> nearlyEqual(
                        approximate(cells, OrderField.AMOUNT, 0) - approximate(cells, OrderField.TAX, 0),
                        listPrice(cells)
                                - (subtractDiscount ? 0 : Math.abs(approximate(cells, OrderField.DISCOUNT, 0)))));
    }

    private double listPrice(RowCells cells) {
        return cells.has(OrderField.GROSS) || unitPriceField == null
                ? approximate(cells, OrderField.GROSS, Double.NaN)
                : approximate(cells, unitPriceField, Double.NaN) * approximate(cells, OrderField.QUANTITY, 1);
    }

    private boolean holdsForMostRows(OrderField among, Predicate<RowCells> test) {
        List<RowCells> rows = sample.stream()
                .filter(cells -> cells.has(among) && approximate(cells, among, 1) != 0)
                .toList();
        return rows.stream().filter(test).count() * 2 > rows.size();
    }

    private static boolean nearlyEqual(double one, double other) {
        return Math.abs(one - other) < TOLERANCE;
    }

    /** Reads a number as a double, which is used only to choose columns. Money is never added up in floating point. */
    private double approximate(RowCells cells, OrderField field, double otherwise) {
        try {
            return cells.has(field) ? numbers.parse(cells.get(field)).doubleValue() : otherwise;
        } catch (BadCellException e) {
            return otherwise;
        }
    }
}
