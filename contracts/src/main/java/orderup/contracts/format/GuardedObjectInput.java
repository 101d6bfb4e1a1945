package orderup.contracts.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one serialized record. It loads only the classes that a record of the expected type consists of. */
final class GuardedObjectInput extends ObjectInputStream {
    private static final int MAX_REFERENCES = 500_000;

    /** The stream also counts a decimal's parts and each class's superclasses as levels. */
    private static final int MAX_STREAM_DEPTH = RecordLimits.MAX_DEPTH + 8;

    private static final ClassValue<Map<String, Class<?>>> ALLOW_LISTS = new ClassValue<>() {
        @Override
        protected Map<String, Class<?>> computeValue(Class<?> type) {
            Map<String, Class<?>> classes = new HashMap<>();
            Stream.of(Number.class, BigInteger.class, byte[].class, Enum.class, ArrayList.class, serializedTimeClass())
                    .forEach(part -> classes.put(part.getName(), part));
            Stream.of(Scalar.values()).forEach(scalar -> collect(scalar, classes));
            classes.put("java.util.CollSer", CollSer.class);
            collect(new Kind.Nested(type.asSubclass(Record.class)), classes);
            return Map.copyOf(classes);
        }
    };

    private final Map<String, Class<?>> allowed;

    /**
     * Each array element takes at least one byte, so all arrays together cannot have more elements than the input has
     * bytes.
     */
    private long elementsLeft;

    private @Nullable ClassNotFoundException lastRefusal;

    GuardedObjectInput(byte[] bytes, Class<? extends Record> type) throws IOException {
        super(new ByteArrayInputStream(bytes));
        allowed = ALLOW_LISTS.get(type);
        elementsLeft = bytes.length;
        setObjectInputFilter(this::check);
    }

    @Nullable
    Object readRecord() throws IOException {
        try {
            return readObject();
        } catch (ClassNotFoundException | InvalidObjectException e) {
            // If the allow-list rejected a list's member, the error only says that the record cannot be built.
            throw new IOException(ErrorMessages.of(lastRefusal == null ? e : lastRefusal), e);
        }
    }

    private static Class<?> serializedTimeClass() {
        try {
            return Class.forName("java.time.Ser");
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("This JDK serializes times in another way", e);
        }
    }

    private static void collect(Kind kind, Map<String, Class<?>> classes) {
        if (kind instanceof Kind.Many listKind) {
            collect(listKind.element(), classes);
        } else if (classes.put(kind.type().getName(), kind.type()) == null && kind instanceof Kind.Nested nested) {
            nested.shape().fields().forEach(field -> collect(field.kind(), classes));
        }
    }

    private ObjectInputFilter.Status check(ObjectInputFilter.FilterInfo info) {
        elementsLeft -= Math.max(0, info.arrayLength());
        Class<?> type = info.serialClass();
        boolean bounded = elementsLeft >= 0
                && info.depth() <= MAX_STREAM_DEPTH
                && info.references() <= MAX_REFERENCES
                && info.streamBytes() <= RecordLimits.MAX_BYTES;
        // An ArrayList asks the filter about the Object[] inside it.
        boolean known = type == null || type == Object[].class || allowed.containsValue(type);
        return bounded && known ? ObjectInputFilter.Status.ALLOWED : ObjectInputFilter.Status.REJECTED;
    }

    /**
     * Reports a class that is not allowed as not found. The stream then skips the object, which is needed for a field
     * that a newer writer has added.
     */
    @Override
    protected Class<?> resolveClass(ObjectStreamClass description) throws ClassNotFoundException {
        Class<?> type = allowed.get(description.getName());
        if (type == null) {
            lastRefusal = new ClassNotFoundException(
                    "the class " + ErrorMessages.quote(description.getName()) + " is not on the allow-list");
            throw lastRefusal;
        }
        return type;
    }

    @Override
    protected Class<?> resolveProxyClass(String[] interfaces) throws IOException {
        throw new InvalidClassException("a proxy is not on the allow-list");
    }
}
