package orderup.contracts.format;

import java.io.IOException;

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
}
