package orderup.contracts.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import orderup.contracts.OrderEvent;

/**
 * The target of {@code ./fuzz}. Any bytes must either be refused with an IOException, or decode to a record that can be
 * encoded and decoded again.
 */
public final class DecoderFuzzer {
    private static final List<Class<? extends Record>> TYPES =
            List.of(OrderEvent.ItemsAdded.class, Examples.Everything.class, Examples.Tree.class);

    private static Format format;

    private DecoderFuzzer() {}

    /** Takes a format's name, and a folder to put the first inputs in. */
    public static void fuzzerInitialize(String[] args) throws IOException {
        format = Examples.FORMATS.named(args[0]);
        seed(Path.of(args[1]), OrderEvent.ItemsAdded.class);
        seed(Path.of(args[1]), Examples.Everything.class);
    }

    private static <T extends Record> void seed(Path corpus, Class<T> type) throws IOException {
        T value = Examples.readable().next(type);
        Files.write(corpus.resolve(type.getSimpleName()), format.encode(value));
        Files.write(corpus.resolve(type.getSimpleName() + "-file"), Examples.file(format, type, List.of(value)));
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        TYPES.forEach(type -> accepts(format, type, bytes));
    }

    /** Whether the format accepted the bytes, as a record or as a file. */
    static <T extends Record> boolean accepts(Format format, Class<T> type, byte[] bytes) {
        try {
            assertRoundTrip(format, format.decode(bytes, type));
            return true;
        } catch (IOException notARecord) {
            try {
                format.read(new ByteArrayInputStream(bytes), type, value -> assertRoundTrip(format, value));
                return true;
            } catch (IOException notAFile) {
                return false;
            }
        }
    }

    private static void assertRoundTrip(Format format, Record value) {
        try {
            if (!format.decode(format.encode(value), value.getClass()).equals(value)) {
                throw new AssertionError("Changed on its way through " + format.name() + ": " + value);
            }
        } catch (IOException e) {
            throw new AssertionError("Read once, but not twice: " + value, e);
        }
    }
}
