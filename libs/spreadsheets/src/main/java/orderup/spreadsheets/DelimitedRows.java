package orderup.spreadsheets;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rows of a text file that has a separator between its cells, such as CSV or TSV.
 *
 * @param padded whether there may be spaces between a separator and a quote
 */
record DelimitedRows(Path file, Charset charset, char separator, boolean padded) implements RowSource {
    private static final int MAX_ROW_LENGTH = 1 << 18;
    private static final String SEPARATORS = ",;\t|:~^";
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\uFEFF?\"?sep=([^\"\\r\\n])");
    private static final Map<Character, String> SEPARATOR_NAMES =
            Map.of(',', "commas", ';', "semicolons", '\t', "tabs");

    /** Returns one source for each separator that the file may use. */
    static List<RowSource> candidates(Path file, Charset charset, byte[] head) {
        String text = new String(head, charset);
        Matcher declared = DECLARED_SEPARATOR.matcher(text);
        return (declared.lookingAt() ? declared.group(1) : SEPARATORS)
                .chars()
                .filter(mark -> mark == ',' || text.indexOf(mark) >= 0)
                .<RowSource>mapToObj(mark -> new DelimitedRows(file, charset, (char) mark, isPadded(text, (char) mark)))
                .toList();
    }

    private static boolean isPadded(String text, char mark) {
        return text.split(Pattern.quote(mark + " "), -1).length * 2 > text.split(Pattern.quote("" + mark), -1).length;
    }

    @Override
    public String description() {
        return charset.name() + " text, separated by " + SEPARATOR_NAMES.getOrDefault(separator, "'" + separator + "'");
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        int number = 0;
        boolean decoded = false;
        try (var text = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset))) {
            text.mark(1);
            if (text.read() != '\uFEFF') {
                text.reset();
            }
            for (CsvRecord record : parser(text)) {
                var row = new Row(++number, record.getFields());
                decoded = decoded || checkDecoded(row);
                if (!visitor.test(row)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw BadFileException.because("Row " + (number + 1) + " has a quote that is never closed, or more than "
                    + TableFile.MAX_COLUMNS + " cells or " + MAX_ROW_LENGTH + " characters.");
        }
    }

    // Some tills write a cell such as "The Works" Burger without escaping its quotes. Only the deprecated option
    // allowExtraCharsAfterClosingQuote can read that.
    @SuppressWarnings("removal")
    private CsvReader<CsvRecord> parser(Reader text) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowUnclosedQuote(false)
                .allowExtraCharsAfterClosingQuote(!padded)
                .trimWhitespacesAroundQuotes(padded)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .maxBufferSize(MAX_ROW_LENGTH)
                .build(
                        CsvRecordHandler.of(limits -> limits.maxFields(TableFile.MAX_COLUMNS)
                                .maxFieldSize(MAX_ROW_LENGTH)
                                .maxRecordSize(MAX_ROW_LENGTH)),
                        text);
    }

    /**
     * Checks a row for the replacement character U+FFFD. If it stands for bytes that could not be decoded, the file is
     * refused. Returns true if the file really contains that character, so that later rows need no check.
     */
    private boolean checkDecoded(Row row) throws IOException {
        for (String cell : row.cells()) {
            if (cell.indexOf('\uFFFD') >= 0) {
                try (var strict = new InputStreamReader(Files.newInputStream(file), charset.newDecoder())) {
                    return strict.transferTo(Writer.nullWriter()) > 0;
                } catch (CharacterCodingException e) {
                    throw BadFileException.because("Row " + row.number() + " is not " + charset.name() + " text at "
                            + BadFileException.quote(cell)
                            + ". Save the file as UTF-8, or name its encoding with --encoding.");
                }
            }
        }
        return false;
    }
}
