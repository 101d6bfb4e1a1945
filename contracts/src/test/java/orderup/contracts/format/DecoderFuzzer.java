package orderup.contracts.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import orderup.contracts.OrderEvent;

/** The target of {@code ./fuzz}. Bytes must be refused with an IOException, or give a record that can be sent on. */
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
        T value = Examples.tame().next(type);
        Files.write(corpus.resolve(type.getSimpleName()), format.encode(value));
        Files.write(corpus.resolve(type.getSimpleName() + "-file"), Examples.file(format, type, List.of(value)));
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        TYPES.forEach(type -> survives(format, type, bytes));
    }

    /** Whether the bytes were taken, as a record or as a file. */
    static <T extends Record> boolean survives(Format format, Class<T> type, byte[] bytes) {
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
