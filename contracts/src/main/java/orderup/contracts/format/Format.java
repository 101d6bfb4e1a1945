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
    /** What the operator calls it, such as {@code json}. */
    String name();

    /** The media type in a Kafka record's {@code content-type} header, which alone decides who reads the record. */
    String contentType();

    /** Writes one record. */
    byte[] encode(Record value) throws IOException;

    /** Reads one record, ignoring fields that its type does not have. */
    <T extends Record> T decode(byte[] bytes, Class<T> type) throws IOException;

    /**
     * Writes records as one file, and leaves the stream flushed and open. By default each is {@linkplain #encode
     * encoded} and follows its length, a varint as in protobuf.
     */
    default <T extends Record> void write(Iterator<T> records, Class<T> type, OutputStream out) throws IOException {
        Frames.write(this, records, out);
    }

    /**
     * Reads what {@link #write} wrote, a record at a time, and leaves the stream open. What {@code each} throws passes
     * through.
     *
     * @throws IOException with the number of the first bad record; those before it have been handed over
     */
    default <T extends Record> void read(InputStream in, Class<T> type, Consumer<T> each) throws IOException {
        Frames.read(this, in, type, each);
    }
}
