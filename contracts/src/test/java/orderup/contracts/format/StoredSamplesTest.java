package orderup.contracts.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Bytes that were once on the wire must be read for ever. {@code -Dcontracts.write} adds those that are missing. */
class StoredSamplesTest {
    private static final Path SAMPLES = Path.of("src/test/resources/samples");

    private static byte[] stored(Format format, Record otherwise) throws IOException {
        Path file = SAMPLES.resolve(otherwise.getClass().getSimpleName() + "." + format.name());
        if (Boolean.getBoolean("contracts.write") && Files.notExists(file)) {
            Files.createDirectories(SAMPLES);
            Files.write(file, format.encode(otherwise));
        }
        assertThat(file).as("A sample, which -Dcontracts.write adds").exists();
        return Files.readAllBytes(file);
    }

    /** The JSON sample says what the event is. A field that was added since is null in all of them. */
    @ParameterizedTest
    @MethodSource("orderup.contracts.format.Examples#inEveryFormat")
    void eachSampleStillHoldsItsEvent(Class<? extends Record> type) throws IOException {
        byte[] json = stored(new JsonFormat(), Examples.tame().next(type));
        Record expected = Json.MAPPER.readValue(json, type);
        assertThat(withoutNulls(Json.MAPPER.writeValueAsBytes(expected))).isEqualTo(withoutNulls(json));

        for (Format format : Examples.formats()) {
            assertThat(format.decode(stored(format, expected), type))
                    .as(format.name())
                    .isEqualTo(expected);
        }
    }

    private static String withoutNulls(byte[] json) {
        // Jackson may write an emoji as itself or as two escapes, so both sides go through a tree.
        return Json.MAPPER.readTree(json).toString().replaceAll(",\"\\w+\":null", "");
    }

    @Test
    void noEventThatHasASampleIsGone() throws IOException {
        try (Stream<Path> files = Files.list(Files.createDirectories(SAMPLES))) {
            assertThat(files.map(file -> file.getFileName().toString().replaceFirst("\\..*", "")))
                    .isSubsetOf(Examples.inEveryFormat().stream()
                            .map(Class::getSimpleName)
                            .toList());
        }
    }
}
