package orderup.kitchen.imports.orderfile;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orderup.spreadsheets.BadFileException;
import orderup.spreadsheets.DateTimeCell;
import orderup.spreadsheets.LooseNames;
import orderup.spreadsheets.Row;
import orderup.spreadsheets.TableFile;

/** Which column holds which field: as the user says, or else by its name, if its first cells bear the name out. */
final class ColumnMapping {
    private static final int SAMPLE = 300;
    private static final int MOST_LISTED = 40;
    private static final Set<String> KNOWN =
            OrderField.ALL.stream().flatMap(field -> field.names().stream()).collect(Collectors.toUnmodifiableSet());
    private static final Pattern REMARK =
            Pattern.compile("\\s*[(\\[（].*|[ _](?:USD|EUR|GBP|INR|CAD|AUD|MXN|usd|eur|gbp)$");
    private static final Pattern NO_DISH = Pattern.compile(
            "customer|client|guest|server|staff|employee|cashier|waiter|user|device|table|first|last|category|group|company|restaurant|day|month|city|size");

    private final TableFile table;
    private final List<Row> sample;
    private final Map<OrderField, String> mapped;
    private final Map<OrderField, Integer> found = new EnumMap<>(OrderField.class);
    private final List<String> keys;
    private final List<String> bareKeys;

    ColumnMapping(TableFile table, Map<OrderField, String> mapped, Set<String> menuIds) {
        this.table = table;
        this.mapped = mapped;
        sample = table.head(SAMPLE);
        keys = table.header().stream().map(LooseNames::key).toList();
        bareKeys = table.header().stream()
                .map(name -> LooseNames.key(REMARK.matcher(name).replaceFirst("")))
                .toList();
        mapped.forEach((field, name) -> {
            if (!name.isEmpty()) {
                found.put(field, named(name));
            }
        });
        if (isOwnExport()) {
            found.putIfAbsent(OrderField.REFERENCE, keys.indexOf("reference"));
        } else if (keys.contains("lineitemname") && keys.contains("name")) {
            found.putIfAbsent(OrderField.ORDER, keys.indexOf("name"));
        }
        OrderField.ALL.forEach(field -> find(field, field.names()));
        secondThoughts(menuIds);
        if (!has(OrderField.ORDER) || !(has(OrderField.ITEM) || has(OrderField.ITEM_ID))) {
            String field = has(OrderField.ORDER) ? "item" : "order";
            throw BadFileException.because("This does not look like an order file: no column names the " + field
                    + ". If one does, add --map " + field + "=COLUMN. " + listed());
        }
    }

    static Predicate<String> known(Map<OrderField, String> mapped) {
        Set<String> named = mapped.values().stream()
                .map(LooseNames::key)
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toSet());
        return key -> KNOWN.contains(key) || named.contains(key);
    }

    private int named(String name) {
        int column = table.header().contains(name) ? table.header().indexOf(name) : keys.indexOf(LooseNames.key(name));
        if (column < 0) {
            throw BadFileException.badOption(
                    "map",
                    "names the column " + BadFileException.quote(name) + ", which the file does not have. " + listed());
        }
        return column;
    }

    private String listed() {
        return "It was read as " + table.description() + ", and its columns are "
                + table.header().stream()
                        .limit(MOST_LISTED)
                        .map(BadFileException::quote)
                        .collect(Collectors.joining(", "))
                + ".";
    }

    /** A column that starts out empty is taken only if no other is there. */
    private void find(OrderField field, List<String> names) {
        if (has(field) || mapped.containsKey(field)) {
            return;
        }
        List<Integer> candidates = names.stream()
                .flatMap(name -> Stream.of(keys.indexOf(name), bareKeys.indexOf(name)))
                .filter(column -> column >= 0 && !found.containsValue(column))
                .toList();
        Stream.concat(
                        candidates.stream().filter(column -> cells(column).anyMatch(cell -> fits(field, cell))),
                        candidates.stream()
                                .filter(column -> cells(column).findAny().isEmpty()
                                        && (sample.size() == SAMPLE
                                                || field == OrderField.ORDER
                                                || field == OrderField.ITEM
                                                || sample.isEmpty())))
                .findFirst()
                .ifPresent(column -> found.put(field, column));
    }

    private Stream<String> cells(int column) {
        return sample.stream().map(row -> row.get(column)).filter(cell -> !RowCells.isNothing(cell));
    }

    private static boolean fits(OrderField field, String cell) {
        if (field == OrderField.DATE || field == OrderField.BUSINESS_DAY || field == OrderField.TIME) {
            DateTimeCell stamp = DateTimeCell.parse(cell);
            return stamp != null && (field == OrderField.TIME ? stamp.time() != null : stamp.day() != null);
        }
        if (field == OrderField.ITEM) {
            return cell.codePoints().anyMatch(Character::isLetter);
        }
        return !field.isMoney() || cell.chars().anyMatch(Character::isDigit);
    }

    /** For names that mean something else than they usually do. */
    private void secondThoughts(Set<String> menuIds) {
        if (has(OrderField.ITEM)
                && !has(OrderField.ITEM_ID)
                && cells(index(OrderField.ITEM)).anyMatch(menuIds::contains)) {
            found.put(OrderField.ITEM_ID, index(OrderField.ITEM));
        }
        if (!has(OrderField.ITEM)) {
            List<String> names = keys.stream()
                    .filter(key -> key.endsWith("name")
                            && !KNOWN.contains(key)
                            && !NO_DISH.matcher(key).find())
                    .toList();
            find(OrderField.ITEM, names.size() == 1 ? names : List.of());
            find(OrderField.ITEM_ID, OrderField.ITEM.names());
        }
        boolean amountCounts = !has(OrderField.QUANTITY)
                && key(OrderField.AMOUNT).equals("amount")
                && !isMapped(OrderField.AMOUNT)
                && cells(index(OrderField.AMOUNT)).allMatch(cell -> cell.matches("-?\\d\\d?"))
                && Stream.of(OrderField.PRICE, OrderField.UNIT_PRICE)
                        .anyMatch(price -> cells(index(price)).anyMatch(cell -> cell.matches(".*[.,]0?[1-9].*")));
        if (amountCounts) {
            found.put(OrderField.QUANTITY, found.remove(OrderField.AMOUNT));
            find(OrderField.AMOUNT, OrderField.AMOUNT.names());
        }
    }

    boolean has(OrderField field) {
        return found.containsKey(field);
    }

    boolean isMapped(OrderField field) {
        return has(field) && mapped.containsKey(field);
    }

    int index(OrderField field) {
        return found.getOrDefault(field, -1);
    }

    String key(OrderField field) {
        return has(field) ? keys.get(index(field)) : "";
    }

    /** The column's name in quotes, for a sentence. */
    String quoted(OrderField field) {
        return BadFileException.quote(table.header().get(index(field)));
    }

    boolean isOwnExport() {
        return keys.containsAll(
                List.of("orderid", "status", "businessday", "placedat", "reference", "ordernote", "amount"));
    }

    /** Whose export it is, if that can be told. */
    Optional<String> maker() {
        if (keys.containsAll(List.of("transactionid", "netsales", "pricepointname"))) {
            return Optional.of("Square's item export");
        }
        if (keys.containsAll(List.of("orderid", "menuitem", "netprice", "sentdate"))) {
            return Optional.of("Toast's item export");
        }
        return isOwnExport() ? Optional.of("an export of Order Up") : Optional.empty();
    }

    Map<String, String> asText() {
        Map<String, String> columns = new LinkedHashMap<>();
        found.forEach(
                (field, column) -> columns.put(field.word(), table.header().get(column)));
        return columns;
    }

    List<String> unread() {
        return IntStream.range(0, keys.size())
                .filter(column ->
                        !found.containsValue(column) && !keys.get(column).isEmpty())
                .limit(MOST_LISTED)
                .mapToObj(column -> BadFileException.quote(table.header().get(column)))
                .toList();
    }
}
