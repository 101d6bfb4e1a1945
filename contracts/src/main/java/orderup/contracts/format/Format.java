package orderup.contracts.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.function.Consumer;

/**
 * A way to write records as bytes. Implementations are found by {@link java.util.ServiceLoader}, and are called from
 * many threads at once.
 */
public interface Format {
    /** The name by which the operator selects the format, such as {@code json}. */
    String name();

    /**
     * The media type in a Kafka record's {@code content-type} header. That header alone decides which format reads the
     * record.
     */
    String contentType();

    /** Writes one record. */
    byte[] encode(Record value) throws IOException;

    /** Reads one record, ignoring fields that its type does not have. */
    <T extends Record> T decode(byte[] bytes, Class<T> type) throws IOException;

    /**
     * Writes records as one file, and leaves the stream flushed and open. By default it writes each record's length, as
     * a protobuf varint, and then the {@linkplain #encode encoded} record.
     */
    default <T extends Record> void write(Iterator<T> records, Class<T> type, OutputStream out) throws IOException {
        Frames.write(this, records, out);
    }

    /**
     * Reads what {@link #write} wrote, one record at a time, and leaves the stream open. An exception from {@code each}
     * reaches the caller unchanged.
     *
     * @throws IOException with the number of the first bad record. The records before it have been given to
     *     {@code each}.
     */
    default <T extends Record> void read(InputStream in, Class<T> type, Consumer<T> each) throws IOException {
        Frames.read(this, in, type, each);
    }
}
