package orderup.contracts.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Java object serialization. {@link Formats} reads it only if the operator has allowed that. */
public final class JavaFormat extends BuiltInFormat {
    public JavaFormat() {
        super("java", "application/x-java-serialized-object");
    }

    @Override
    byte[] toBytes(Record value) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ArrayListOutput(bytes)) {
            out.writeObject(value);
        } catch (NotSerializableException e) {
            throw new IOException(e.getMessage() + " is not Serializable", e);
        }
        return bytes.toByteArray();
    }

    @Override
    @Nullable
    Object fromBytes(byte[] bytes, Class<? extends Record> type) throws IOException {
        try (var in = new GuardedObjectInput(bytes, type)) {
            Object value = in.readRecord();
            if (!type.isInstance(value)) {
                throw new IOException("it holds something other than a " + type.getSimpleName());
            }
            return value;
        }
    }

    /**
     * Writes every list as an ArrayList, which the reader allows. Lists from {@code List.of} are not affected, because
     * they have replaced themselves by then.
     */
    private static final class ArrayListOutput extends ObjectOutputStream {
        ArrayListOutput(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object value) {
            return value instanceof List<?> list ? new ArrayList<>(list) : value;
        }
    }
}
