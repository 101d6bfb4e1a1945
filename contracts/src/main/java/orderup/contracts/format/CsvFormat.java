package orderup.contracts.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Function;

/** CSV as in RFC 4180: a header row of field names, and a row for each record. {@link CsvCells} fills the cells. */
public final class CsvFormat extends BuiltInFormat {
    /** Without it, Excel reads a file in the machine's legacy code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /**
     * Also quotes cells that contain a semicolon or a tab. In many countries a spreadsheet splits at semicolons, and
     * the text after one must not become the start of a cell.
     */
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String cell) {
            return cell.indexOf(';') >= 0 || cell.indexOf('\t') >= 0;
        }
    };

    public CsvFormat() {
        super("csv", "text/csv");
    }

    @Override
    byte[] toBytes(Record value) throws IOException {
        return (header(value.getClass()) + row(value)).getBytes(UTF_8);
    }

    @Override
    public <T extends Record> void write(Iterator<T> records, Class<T> type, OutputStream out) throws IOException {
        RecordFile.RecordEncoder row = (value, first) -> {
            byte[] bytes = row(Shape.checked(value)).getBytes(UTF_8);
            RecordLimits.checkSize(bytes.length);
            return bytes;
        };
        RecordFile.write(records, out, (BYTE_ORDER_MARK + header(type)).getBytes(UTF_8), row, new byte[0]);
    }

    private static String header(Class<? extends Record> type) throws IOException {
        return line(type, Shape.Field::name);
    }

    private static String row(Record value) throws IOException {
        return line(value.getClass(), field -> CsvCells.print(field, field.valueIn(value)));
    }

    private static String line(Class<? extends Record> type, Function<Shape.Field, String> cell) throws IOException {
        var text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .quoteStrategy(OTHER_SEPARATORS)
                .bufferSize(0)
                .build(text)) {
            csv.writeRecord(Shape.of(type).fields().stream().map(cell).toList());
        }
        return text.toString();
    }

    @Override
    Object fromBytes(byte[] bytes, Class<? extends Record> type) throws IOException {
        var rows = new CsvRows(new ByteArrayInputStream(bytes), Shape.of(type));
        Record value = rows.next();
        if (value == null || rows.next() != null) {
            throw new IOException("it does not have exactly one row below its header");
        }
        return value;
    }

    @Override
    public <T extends Record> void read(InputStream in, Class<T> type, Consumer<T> each) throws IOException {
        RecordFile.read(in, type, each, source -> new CsvRows(source, Shape.of(type)));
    }
}
