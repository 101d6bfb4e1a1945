package orderup.spreadsheets;

import java.io.IOException;
import java.util.function.Predicate;

/** One way to see a file as rows: a separator, a sheet of a workbook, a wire format. */
public interface RowSource {
    /** What it takes the file for, such as "UTF-8 text, separated by commas". */
    String description();

    /** Hands over the rows from the first, for as long as {@code more} answers true. */
    void scan(Predicate<Row> more) throws IOException;
}
