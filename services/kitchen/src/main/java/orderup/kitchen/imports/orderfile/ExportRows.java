package orderup.kitchen.imports.orderfile;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import orderup.contracts.HistoryLine;
import orderup.contracts.format.Format;
import orderup.contracts.format.Formats;
import orderup.contracts.format.Json;
import orderup.spreadsheets.BadFileException;
import orderup.spreadsheets.Row;
import orderup.spreadsheets.RowSource;
import tools.jackson.databind.JsonNode;

/** One of our own exports, in a format that is not a table, as the rows that its CSV would have. */
record ExportRows(Path file, Format format) implements RowSource {
    private static final List<String> HEADER = Stream.of(HistoryLine.class.getRecordComponents())
            .map(RecordComponent::getName)
            .toList();

    /** Nothing if no format that may be read finds a line at the file's start. */
    static Optional<RowSource> of(Path file, Formats formats) {
        return formats.all().stream()
                .filter(format -> !format.name().equals("csv"))
                .map(format -> new ExportRows(file, format))
                .filter(grid -> grid.startsWithALine(formats))
                .<RowSource>map(grid -> grid)
                .findFirst();
    }

    private boolean startsWithALine(Formats formats) {
        var found = new AtomicBoolean();
        try {
            formats.reading(format.contentType());
            scan(row -> {
                found.set(row.number() > 1);
                return !found.get();
            });
            return found.get();
        } catch (IOException | RuntimeException e) {
            return false;
        }
    }

    @Override
    public String description() {
        return "the format " + format.name();
    }

    @Override
    public void scan(Predicate<Row> more) throws IOException {
        var number = new AtomicInteger(1);
        if (!more.test(new Row(1, HEADER))) {
            return;
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            format.read(in, HistoryLine.class, line -> {
                JsonNode fields = Json.MAPPER.valueToTree(line);
                if (!more.test(new Row(
                        number.incrementAndGet(),
                        HEADER.stream().map(name -> cell(fields.path(name))).toList()))) {
                    throw new Enough();
                }
            });
        } catch (Enough e) {
            return; // A format has no other way to stop early.
        } catch (IOException e) {
            throw BadFileException.because("The export is damaged. " + e.getMessage());
        }
    }

    private static String cell(JsonNode value) {
        return value.isNull()
                ? ""
                : value.isArray()
                        ? value.toString()
                        : value.isNumber() ? value.decimalValue().toPlainString() : value.asString();
    }

    private static final class Enough extends RuntimeException {}
}
