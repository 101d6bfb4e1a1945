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
 * try (var file = Spooled.of(request.getInputStream())) {
 *     Table table = Table.open(file.path(), Set.of("name", "role")::contains, null);
 *     int name = table.column("name", "fullname");
 *     table.forEach(row -> hire(row.get(name)));
 * }
 * }</pre>
 */
public final class TableFile {
    public static final int MAX_MEGABYTES = 512;
    public static final int MAX_ROWS = 3_000_000;
    static final int MAX_COLUMNS = 1_000;

    private static final int HEAD = 8_192;
    private static final int MAX_TITLE_ROWS = 50;

    private final RowSource grid;
    private final int headerRow;
    private final List<String> header;
    private final List<String> keys;
    private final long known;
    private final List<String> rivals = new ArrayList<>();

    private TableFile(RowSource grid, Row header, Predicate<String> isColumn) {
        this.grid = grid;
        this.headerRow = header.number();
        this.header = header.texts();
        this.keys = this.header.stream().map(LooseNames::key).toList();
        this.known = keys.stream().distinct().filter(isColumn).count();
    }

    /**
     * Finds the encoding, the separator or the sheet, and the header: the row that names the most known columns.
     *
     * @param isColumn knows the caller's columns by their {@link LooseNames#key}
     * @param encoding null to find it from the file
     */
    public static TableFile open(Path file, Predicate<String> isColumn, @Nullable String encoding) {
        try {
            return best(grids(file, encoding), isColumn);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A table on rows from elsewhere. */
    public static TableFile of(RowSource grid, Predicate<String> isColumn) {
        return best(List.of(grid), isColumn);
    }

    private static List<RowSource> grids(Path file, @Nullable String encoding) throws IOException {
        if (Files.size(file) > (long) MAX_MEGABYTES << 20) {
            throw BadFileException.pastLimit("The file is larger than the limit of " + MAX_MEGABYTES + " MiB.");
        }
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD);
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

    private static TableFile best(List<RowSource> grids, Predicate<String> isColumn) {
        List<TableFile> tables = new ArrayList<>();
        List<BadFileException> faults = new ArrayList<>();
        for (RowSource grid : grids) {
            try {
                scan(grid, row -> {
                    if (row.width() > 0) {
                        tables.add(new TableFile(grid, row, isColumn));
                    }
                    return row.number() <= MAX_TITLE_ROWS;
                });
            } catch (BadFileException e) {
                faults.add(e); // Its quotes may make sense with another separator.
            }
        }
        TableFile best = tables.stream()
                .max(Comparator.<TableFile>comparingLong(table -> table.known)
                        .thenComparingInt(table -> table.known == 0 ? table.header.size() : 0))
                .orElseThrow(() -> faults.isEmpty() ? BadFileException.because("The file is empty.") : faults.get(0));
        tables.stream()
                .filter(other -> other.grid instanceof WorkbookRows
                        && !other.grid.equals(best.grid)
                        && other.keys.equals(best.keys))
                .map(other -> other.grid.description())
                .distinct()
                .forEach(best.rivals::add);
        return best;
    }

    /** What was chosen, such as "windows-1252 text, separated by semicolons, with the header in row 3". */
    public String description() {
        return grid.description() + (headerRow > 1 ? ", with the header in row " + headerRow : "");
    }

    /** Whether numbers that a spreadsheet typed, and so spelt with a point, may be among the cells. */
    public boolean isWorkbook() {
        return grid instanceof WorkbookRows;
    }

    public boolean isSeparatedByCommas() {
        return grid instanceof DelimitedRows text && text.separator() == ',';
    }

    public List<String> header() {
        return header;
    }

    /** The column that has the first of these {@linkplain Names#key keys}, or -1. */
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

    /** Hands over each row below the header, but for empty ones and repeats of the header. */
    public void forEach(Consumer<Row> each) {
        if (!rivals.isEmpty()) {
            throw BadFileException.because("Both " + grid.description() + " and " + rivals.get(0)
                    + " have these columns. Save each as a file of its own, or hide all but one.");
        }
        scan(grid, row -> {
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

    /** The first rows that {@link #forEach} would hand over. */
    public List<Row> head(int most) {
        List<Row> rows = new ArrayList<>();
        scan(grid, row -> {
            if (isData(row)) {
                rows.add(row);
            }
            return rows.size() < most && row.number() < most * 10;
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

    private static void scan(RowSource grid, Predicate<Row> more) {
        try {
            grid.scan(more);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
