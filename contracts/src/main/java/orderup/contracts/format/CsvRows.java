package orderup.contracts.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the records of a CSV file. It also accepts what spreadsheets save: a byte-order mark, semicolons or title
 * lines.
 */
final class CsvRows implements RecordFile.Cursor {
    private static final int MAX_TITLE_LINES = 10;
    private static final int MAX_HEADER_LENGTH = 16_000;
    private static final Pattern NOT_PART_OF_A_NAME = Pattern.compile("[\\h_\\-\\x{FEFF}]");

    private final Shape shape;
    private final Header header;
    private final Iterator<CsvRecord> rows;

    /** False if all fields are nullable, because a row of empty cells is then a record of nulls. */
    private final boolean skipsBlankRows;

    /** For each column, the position of its field, or -1. */
    private record Header(char separator, List<Integer> fields) {
        long known() {
            return fields.stream().filter(field -> field >= 0).count();
        }
    }

    CsvRows(InputStream in, Shape shape) throws IOException {
        this.shape = shape;
        BufferedReader text = decoded(in);
        header = findHeader(text, shape);
        rows = parser(header.separator).ofCsvRecord(text).iterator();
        skipsBlankRows = !shape.fields().stream().allMatch(Shape.Field::nullable);
    }

    private static BufferedReader decoded(InputStream in) throws IOException {
        var buffered = new BufferedInputStream(in, 1024);
        buffered.mark(2);
        int mark = buffered.read() << 8 | buffered.read();
        buffered.reset();
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : UTF_8;
        return new BufferedReader(new InputStreamReader(buffered, charset.newDecoder()), 1024);
    }

    private static CsvReader.CsvReaderBuilder parser(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    }

    private static Header findHeader(BufferedReader text, Shape shape) throws IOException {
        List<String> names = shape.fields().stream().map(Shape.Field::name).toList();
        for (int skipped = 0; skipped <= MAX_TITLE_LINES; skipped++) {
            String line = text.readLine();
            if (line == null || line.length() > MAX_HEADER_LENGTH) {
                break;
            }
            Header best = new Header(',', List.of());
            for (char separator : new char[] {',', ';', '\t'}) {
                if (separator == ',' || line.indexOf(separator) >= 0) {
                    Header header = asHeader(line, separator, names);
                    best = header.known() > best.known() ? header : best;
                }
            }
            for (int field : best.fields) {
                if (field >= 0 && Collections.frequency(best.fields, field) > 1) {
                    throw new IOException("the header has two columns for '" + names.get(field) + "'");
                }
            }
            if (best.known() > 0) {
                return best;
            }
        }
        throw new IOException("there is no header row with the columns " + String.join(", ", names));
    }

    private static Header asHeader(String line, char separator, List<String> names) {
        List<String> plainNames = names.stream().map(CsvRows::plain).toList();
        List<Integer> fields = new ArrayList<>();
        try {
            String unmarked = line.startsWith("\uFEFF") ? line.substring(1) : line;
            for (String cell :
                    parser(separator).ofSingleCsvRecord(unmarked + "\n").getFields()) {
                int exact = names.indexOf(cell);
                fields.add(exact >= 0 ? exact : plainNames.indexOf(plain(cell)));
            }
        } catch (CsvParseException e) {
            return new Header(separator, List.of()); // The line's quotes are valid only with another separator.
        }
        return new Header(separator, fields);
    }

    private static String plain(String name) {
        return NOT_PART_OF_A_NAME.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    @Override
    public @Nullable Record next() throws IOException {
        try {
            while (rows.hasNext()) {
                List<String> cells = rows.next().getFields();
                boolean blank = cells.stream().allMatch(String::isEmpty)
                        || (cells.size() == 1
                                && header.fields.size() > 1
                                && cells.get(0).isBlank());
                if (!skipsBlankRows || !blank) {
                    return record(cells);
                }
            }
            return null;
        } catch (CsvParseException e) {
            throw new IOException(ErrorMessages.of(Objects.requireNonNullElse(e.getCause(), e)), e);
        }
    }

    private Record record(List<String> cells) throws IOException {
        @Nullable Object[] values = new Object[shape.fields().size()];
        for (int column = 0; column < cells.size(); column++) {
            if (column < header.fields.size()) {
                int field = header.fields.get(column);
                if (field >= 0) {
                    values[field] = CsvCells.parse(shape.fields().get(field), cells.get(column));
                }
            } else if (!cells.get(column).isBlank()) {
                throw new IOException("it has more cells than the header");
            }
        }
        return shape.create(values);
    }
}
