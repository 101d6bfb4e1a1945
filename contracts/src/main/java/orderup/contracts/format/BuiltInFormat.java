package orderup.contracts.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The base of the built-in formats. It runs the same checks when writing and reading, and reports every failure as an
 * IOException.
 */
abstract class BuiltInFormat implements Format {
    private final String name;
    private final String contentType;

    BuiltInFormat(String name, String contentType) {
        this.name = name;
        this.contentType = contentType;
    }

    abstract byte[] toBytes(Record value) throws IOException;

    abstract @Nullable Object fromBytes(byte[] bytes, Class<? extends Record> type) throws IOException;

    @Override
    public String name() {
        return name;
    }

    @Override
    public String contentType() {
        return contentType;
    }

    @Override
    public byte[] encode(Record value) throws IOException {
        try {
            byte[] bytes = toBytes(Shape.checked(value));
            RecordLimits.checkSize(bytes.length);
            return bytes;
        } catch (RuntimeException e) {
            throw new IOException(ErrorMessages.of(e), e);
        }
    }

    @Override
    public <T extends Record> T decode(byte[] bytes, Class<T> type) throws IOException {
        RecordLimits.checkSize(bytes.length);
        try {
            return Shape.checked(type.cast(fromBytes(bytes, type)));
        } catch (IOException | RuntimeException e) {
            throw new IOException(ErrorMessages.of(e), e);
        }
    }
}
