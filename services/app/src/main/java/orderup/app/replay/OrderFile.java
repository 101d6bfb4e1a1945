package orderup.app.replay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import orderup.app.Failure;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads a clean CSV or TSV file with a row for each line of an order. */
final class OrderFile {
    private static final long MOST_BYTES = 200L << 20;
    private static final List<String> ORDER = List.of("orderid", "order", "ticket", "receipt");
    private static final List<String> ITEM = List.of("itemname", "item", "product", "name");
    private static final List<String> QUANTITY = List.of("quantity", "qty");
    private static final List<String> MODIFIERS = List.of("modifiers", "choicedescription");
    private static final List<String> TOTAL = List.of("amount", "total", "linetotal", "itemprice");
    private static final List<String> UNIT_PRICE = List.of("unitprice", "price");

    private OrderFile() {}

    /** An order as the API takes it. */
    record Ticket(String reference, @Nullable String table, List<Line> items) {}

    record Line(
            String name,
            BigDecimal quantity,
            @Nullable BigDecimal unitPrice,
            @Nullable BigDecimal amount,
            List<String> modifiers) {}

    static List<Ticket> read(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new Failure(file + " is larger than the limit of 200 MiB.");
            }
            String text = Files.readString(file);
            char separator = text.lines().findFirst().orElse("").contains("\t") ? '\t' : ',';
            return tickets(CSVParser.parse(
                            text,
                            CSVFormat.DEFAULT
                                    .builder()
                                    .setDelimiter(separator)
                                    .setTrim(true)
                                    .get())
                    .getRecords());
        } catch (NoSuchFileException e) {
            throw new Failure("There is no file " + file + ".", e);
        } catch (CharacterCodingException e) {
            throw new Failure(file + " is not UTF-8 text.", e);
        } catch (IOException | UncheckedIOException e) {
            throw new Failure("Cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    private static List<Ticket> tickets(List<CSVRecord> rows) {
        List<String> header = rows.isEmpty()
                ? List.of()
                : rows.get(0).stream()
                        .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                        .toList();
        if (Collections.disjoint(header, ORDER) || Collections.disjoint(header, ITEM)) {
            throw new Failure("The first row must name an 'order' column and an 'item' column.");
        }
        Map<String, Ticket> tickets = new LinkedHashMap<>();
        for (CSVRecord record : rows.subList(1, rows.size())) {
            var row = new Row(header, record);
            List<String> modifiers = Stream.of(
                            Objects.toString(row.text(MODIFIERS), "").split("[\\[\\],]", -1))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
            tickets.computeIfAbsent(
                            row.required(ORDER), id -> new Ticket(id, row.text(List.of("table")), new ArrayList<>()))
                    .items()
                    .add(new Line(
                            row.required(ITEM),
                            Objects.requireNonNullElse(row.number(QUANTITY), BigDecimal.ONE),
                            row.number(UNIT_PRICE),
                            row.number(TOTAL),
                            modifiers));
        }
        return List.copyOf(tickets.values());
    }

    private record Row(List<String> header, CSVRecord cells) {
        @Nullable
        String text(List<String> names) {
            int column = names.stream()
                    .mapToInt(header::indexOf)
                    .filter(index -> index >= 0)
                    .findFirst()
                    .orElse(-1);
            String text = cells.isSet(column) ? cells.get(column) : "";
            return text.isEmpty() || text.equals("NULL") ? null : text;
        }

        String required(List<String> names) {
            return Optional.ofNullable(text(names))
                    .orElseThrow(() -> new Failure("Row " + cells.getRecordNumber() + " has no " + names.get(1) + "."));
        }

        @Nullable
        BigDecimal number(List<String> names) {
            String text = text(names);
            if (text != null && !text.matches("\\$?\\d{1,9}(\\.\\d{1,4})?")) {
                throw new Failure("Row " + cells.getRecordNumber() + " has '" + text + "' where a number belongs.");
            }
            return text == null ? null : new BigDecimal(text.replace("$", ""));
        }
    }
}
