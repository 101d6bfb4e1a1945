package orderup.spreadsheets;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file with a header and rows. It is read from disk each time that its rows are asked for, and never held in memory.
 * Whatever is wrong with the file is thrown as a {@link BadFileException}.
 *
 * <pre>{@code
 * try (var file = SpooledFile.of(request.getInputStream())) {
 *     TableFile table = TableFile.open(file.path(), Set.of("name", "role")::contains, null);
 *     int name = table.column("name", "fullname");
 *     table.forEach(row -> hire(row.get(name)));
 * }
 * }</pre>
 */
public final class TableFile {
    public static final int MAX_MEGABYTES = 512;
    public static final int MAX_ROWS = 3_000_000;
    static final int MAX_COLUMNS = 1_000;

    private static final int HEAD_BYTES = 8_192;
    private static final int MAX_TITLE_ROWS = 50;

    private final RowSource source;
    private final int headerRow;
    private final List<String> header;
    private final List<String> keys;
    private final long knownColumns;
    private final List<String> similarSheets = new ArrayList<>();

    private TableFile(RowSource source, Row header, Predicate<String> isColumn) {
        this.source = source;
        this.headerRow = header.number();
        this.header = header.texts();
        this.keys = this.header.stream().map(LooseNames::key).toList();
        this.knownColumns = keys.stream().distinct().filter(isColumn).count();
    }

    /**
     * Finds the encoding, the separator or the sheet, and the header. The header is the row that names the most known
     * columns.
     *
     * @param isColumn tells whether a {@link LooseNames#key} is the name of a column that the caller knows
     * @param encoding null to detect it from the file
     */
    public static TableFile open(Path file, Predicate<String> isColumn, @Nullable String encoding) {
        try {
            return best(sources(file, encoding), isColumn);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Finds the header among rows that the caller supplies. */
    public static TableFile of(RowSource source, Predicate<String> isColumn) {
        return best(List.of(source), isColumn);
    }

    private static List<RowSource> sources(Path file, @Nullable String encoding) throws IOException {
        if (Files.size(file) > (long) MAX_MEGABYTES << 20) {
            throw BadFileException.pastLimit("The file is larger than the limit of " + MAX_MEGABYTES + " MiB.");
        }
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD_BYTES);
        }
        return switch (HexFormat.of().formatHex(head, 0, Math.min(4, head.length))) {
            case "504b0304" -> WorkbookRows.candidates(file);
            case "d0cf11e0" ->
                throw BadFileException.because(
                        "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.");
            case "25504446" -> throw BadFileException.because("This is a PDF. Give a CSV, TSV or .xlsx file.");
            default ->
                DelimitedRows.candidates(
                        file,
                        encoding == null ? EncodingDetector.of(file, head) : EncodingDetector.named(encoding),
                        head);
        };
    }

    private static TableFile best(List<RowSource> sources, Predicate<String> isColumn) {
        List<TableFile> tables = new ArrayList<>();
        List<BadFileException> failures = new ArrayList<>();
        for (RowSource source : sources) {
            try {
                scan(source, row -> {
                    if (row.width() > 0) {
                        tables.add(new TableFile(source, row, isColumn));
                    }
                    return row.number() <= MAX_TITLE_ROWS;
                });
            } catch (BadFileException e) {
                // The file's quotes may still be valid with another separator.
                failures.add(e);
            }
        }
        TableFile best = tables.stream()
                .max(Comparator.<TableFile>comparingLong(table -> table.knownColumns)
                        .thenComparingInt(table -> table.knownColumns == 0 ? table.header.size() : 0))
                .orElseThrow(
                        () -> failures.isEmpty() ? BadFileException.because("The file is empty.") : failures.get(0));
        tables.stream()
                .filter(other -> other.source instanceof WorkbookRows
                        && !other.source.equals(best.source)
                        && other.keys.equals(best.keys))
                .map(other -> other.source.description())
                .distinct()
                .forEach(best.similarSheets::add);
        return best;
    }

    /**
     * Describes how the file is read, such as "windows-1252 text, separated by semicolons, with the header in row 3".
     */
    public String description() {
        return source.description() + (headerRow > 1 ? ", with the header in row " + headerRow : "");
    }

    /** Whether the file is a workbook. Its numeric cells always have a decimal point, whatever the user's language. */
    public boolean isWorkbook() {
        return source instanceof WorkbookRows;
    }

    public boolean isSeparatedByCommas() {
        return source instanceof DelimitedRows text && text.separator() == ',';
    }

    public List<String> header() {
        return header;
    }

    /** Returns the column of the first of these {@linkplain LooseNames#key keys} that the header has, or -1. */
    public int column(String... names) {
        return Stream.of(names)
                .mapToInt(keys::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Whether the row has more cells than the header, as when a separator in its text was not quoted. */
    public boolean overflows(Row row) {
        return row.cells().size() > header.size() && row.width() > header.size();
    }

    /** Passes on each row below the header, except for empty rows and repeats of the header. */
    public void forEach(Consumer<Row> each) {
        if (!similarSheets.isEmpty()) {
            throw BadFileException.because("Both " + source.description() + " and " + similarSheets.get(0)
                    + " have these columns. Save each as a file of its own, or hide all but one.");
        }
        scan(source, row -> {
            if (row.number() > MAX_ROWS + headerRow) {
                throw BadFileException.pastLimit(String.format(
                        Locale.ROOT, "The file has more than the limit of %,d rows. Split it.", MAX_ROWS));
            }
            if (isData(row)) {
                each.accept(row);
            }
            return true;
        });
    }

    /** Returns the first rows that {@link #forEach} would pass on. */
    public List<Row> head(int max) {
        List<Row> rows = new ArrayList<>();
        scan(source, row -> {
            if (isData(row)) {
                rows.add(row);
            }
            return rows.size() < max && row.number() < max * 10;
        });
        return rows;
    }

    private boolean isData(Row row) {
        return row.number() > headerRow && row.width() > 0 && !repeatsHeader(row);
    }

    private boolean repeatsHeader(Row row) {
        for (int column = 0; column < header.size(); column++) {
            if (!row.get(column).equalsIgnoreCase(header.get(column))) {
                return false;
            }
        }
        return true;
    }

    private static void scan(RowSource source, Predicate<Row> visitor) {
        try {
            source.scan(visitor);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
