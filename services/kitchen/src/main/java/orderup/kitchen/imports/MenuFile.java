package orderup.kitchen.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orderup.contracts.Currencies;
import orderup.contracts.Modifier;
import orderup.kitchen.imports.orderfile.ModifierCell;
import orderup.kitchen.imports.orderfile.ReadOptions;
import orderup.kitchen.menu.DecimalScale;
import orderup.kitchen.menu.Menu;
import orderup.kitchen.menu.MenuItem;
import orderup.kitchen.menu.OrderLimits;
import orderup.spreadsheets.BadCellException;
import orderup.spreadsheets.BadFileException;
import orderup.spreadsheets.LooseNames;
import orderup.spreadsheets.NumberParser;
import orderup.spreadsheets.Row;
import orderup.spreadsheets.SkippedRow;
import orderup.spreadsheets.TableFile;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;

/** A menu as a table, with a row for each item. What the file has no column for stays as it is on the menu. */
final class MenuFile {
    private static final Pattern PRICED =
            Pattern.compile("(.*\\S) *(?:[(=:] *\\+?|\\+) *(-?\\p{Sc}? ?\\d[\\d.,]* ?\\p{Sc}?)\\)?");

    private enum Column {
        ID(
                "menuitemid itemid productid dishid id itemcode productcode code plu sku itemnumber itemno artikelnummer codigo token"),
        NAME(
                "itemname menuitem menuitemname productname dishname name item product dish title article artikel bezeichnung nombre producto plato articulo nom produit description"),
        CATEGORY(
                "category categories categoryname menugroup group section department categoria categorie kategorie type"),
        PRICE(
                "price itemprice unitprice baseprice menuprice saleprice sellingprice defaultprice precio prix preis prezzo preco prijs"),
        STATION("station prepstation kitchenstation estacion"),
        MODIFIERS("modifiers options addons extras modificadores"),
        ALLERGENS("allergens allergies alergenos allergene allergenes");

        private final String names;

        Column(String names) {
            this.names = names;
        }

        List<String> names() {
            return List.of(names.split(" ", -1));
        }
    }

    /**
     * What the file holds, and how it was read.
     *
     * @param added how many of its items are new to the menu
     */
    record Outcome(
            int rows,
            int items,
            int added,
            List<SkippedRow> skipped,
            Map<String, String> columns,
            List<String> reading) {}

    private final String currency;
    private final TableFile table;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private final NumberParser numbers = new NumberParser();
    private final Map<String, MenuItem> byId = new HashMap<>();
    private final Map<String, MenuItem> byName = new HashMap<>();
    private final Map<String, MenuItem> items = new LinkedHashMap<>();
    private final List<SkippedRow> skipped = new ArrayList<>();
    private int rows;

    MenuFile(Path file, UploadQuery query, String currency, List<MenuItem> menu) {
        this.currency = currency;
        Map<String, String> mapped = mapped(query.all("map"));
        table = TableFile.open(
                file,
                key -> mapped.containsValue(key)
                        || Stream.of(Column.values())
                                .anyMatch(column -> column.names().contains(key)),
                query.one("encoding"));
        Stream.of(Column.values()).forEach(column -> find(column, mapped.get(LooseNames.key(column.name()))));
        if (!columns.containsKey(Column.NAME)) {
            throw BadFileException.because(
                    "This does not look like a menu: no column names the item. If one does, add --map name=COLUMN.");
        }
        for (MenuItem item : menu) {
            byId.put(item.id(), item);
            byName.put(MenuItem.key(item.name()), item);
        }
        table.forEach(row -> {
            numbers.observe(cell(row, Column.PRICE));
            if (++rows > Menu.MAX_ITEMS) {
                throw HttpRefusal.tooLarge("A menu can have at most " + Menu.MAX_ITEMS + " items.");
            }
        });
        numbers.chooseDecimalMark(ReadOptions.decimalMark(query.one("decimal")), table, Currencies.decimals(currency));
        table.forEach(this::take);
        if (items.isEmpty()) {
            throw BadFileException.because("The file has no items."
                    + skipped.stream()
                            .findFirst()
                            .map(first -> " Row " + first.row() + ": " + first.reason() + ".")
                            .orElse(""));
        }
    }

    List<MenuItem> items() {
        return List.copyOf(items.values());
    }

    Outcome outcome() {
        Map<String, String> names = new LinkedHashMap<>();
        columns.forEach((column, index) ->
                names.put(LooseNames.key(column.name()), table.header().get(index)));
        int added = (int)
                items.keySet().stream().filter(id -> !byId.containsKey(id)).count();
        return new Outcome(
                rows,
                items.size(),
                added,
                skipped,
                names,
                List.of("The file is " + table.description() + ".", numbers.description()));
    }

    private static Map<String, String> mapped(List<String> pairs) {
        List<String> fields = Stream.of(Column.values())
                .map(column -> LooseNames.key(column.name()))
                .toList();
        Map<String, String> mapped = new HashMap<>();
        for (String pair : pairs) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2 || !fields.contains(LooseNames.key(sides[0]))) {
                throw HttpRefusal.invalid(
                        "map", "must be FIELD=COLUMN, where the fields are " + String.join(", ", fields));
            }
            mapped.put(LooseNames.key(sides[0]), LooseNames.key(sides[1]));
        }
        return mapped;
    }

    private void find(Column column, @Nullable String mapped) {
        if (mapped != null && mapped.isEmpty()) {
            return;
        }
        int index = mapped == null ? table.column(column.names().toArray(String[]::new)) : table.column(mapped);
        if (index >= 0) {
            columns.put(column, index);
        } else if (mapped != null) {
            throw HttpRefusal.invalid(
                    "map", "names the column " + BadFileException.quote(mapped) + ", which the file does not have");
        }
    }

    private void take(Row row) {
        try {
            if (table.overflows(row)) {
                throw new BadCellException("it has more cells than the header, so they may have slipped");
            }
            String name = text(row, Column.NAME, OrderLimits.MAX_NAME);
            if (name == null || LooseNames.key(name).equals("total")) {
                throw new BadCellException("it has no item");
            }
            MenuItem item = item(row, name);
            if (items.putIfAbsent(item.id(), item) != null) {
                throw new BadCellException("an earlier row has this item");
            }
        } catch (BadCellException e) {
            skipped.add(new SkippedRow(row.number(), e.reason()));
        }
    }

    /** Without an id, it is the item of that name. */
    private MenuItem item(Row row, String name) {
        String id = Optional.ofNullable(text(row, Column.ID, OrderLimits.MAX_LABEL))
                .map(LooseNames::id)
                .orElse(null);
        MenuItem old = id == null ? byName.get(MenuItem.key(name)) : byId.get(id);
        if (old == null) {
            String fresh = id != null
                    ? id
                    : UUID.nameUUIDFromBytes(MenuItem.key(name).getBytes(UTF_8)).toString();
            old = new MenuItem(fresh, name, null, null, null, List.of(), List.of());
        }
        return new MenuItem(
                old.id(),
                name,
                columns.containsKey(Column.CATEGORY)
                        ? text(row, Column.CATEGORY, OrderLimits.MAX_LABEL)
                        : old.category(),
                columns.containsKey(Column.PRICE) ? price(cell(row, Column.PRICE)) : old.price(),
                columns.containsKey(Column.STATION) ? text(row, Column.STATION, OrderLimits.MAX_LABEL) : old.station(),
                columns.containsKey(Column.MODIFIERS)
                        ? ModifierCell.split(cell(row, Column.MODIFIERS)).stream()
                                .map(this::modifier)
                                .toList()
                        : old.modifiers(),
                columns.containsKey(Column.ALLERGENS) ? allergens(row) : old.allergens());
    }

    private List<String> allergens(Row row) {
        List<String> allergens = ModifierCell.split(cell(row, Column.ALLERGENS));
        if (allergens.stream().anyMatch(allergen -> allergen.length() > OrderLimits.MAX_LABEL)) {
            throw new BadCellException("an allergen is longer than " + OrderLimits.MAX_LABEL + " characters");
        }
        return allergens;
    }

    private Modifier modifier(String text) {
        Matcher priced = PRICED.matcher(text);
        return priced.matches()
                ? new Modifier(
                        priced.group(1).replaceFirst(" *[(=:]$", ""),
                        DecimalScale.price(money(priced.group(2).strip()), currency))
                : new Modifier(text, null);
    }

    private @Nullable BigDecimal price(String cell) {
        if (cell.isEmpty() || cell.equalsIgnoreCase("variable") || cell.equals("NULL")) {
            return null;
        }
        BigDecimal price = money(cell);
        if (price.signum() < 0) {
            throw new BadCellException("its price is below zero");
        }
        return price;
    }

    private BigDecimal money(String cell) {
        BigDecimal money = numbers.parse(cell);
        if (money.abs().compareTo(new BigDecimal(OrderLimits.MAX_MONEY)) > 0) {
            throw new BadCellException(BadFileException.quote(cell) + " is too large for a price");
        }
        return money.setScale(4, RoundingMode.HALF_UP);
    }

    private @Nullable String text(Row row, Column column, int longest) {
        String cell = cell(row, column);
        if (cell.length() > longest) {
            throw new BadCellException(
                    "its " + LooseNames.key(column.name()) + " is longer than " + longest + " characters");
        }
        return cell.isEmpty() ? null : cell;
    }

    private String cell(Row row, Column column) {
        return row.get(columns.getOrDefault(column, -1));
    }
}
