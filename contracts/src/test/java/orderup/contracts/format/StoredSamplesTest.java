package orderup.contracts.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Bytes that were ever on the wire must stay readable. {@code -Dcontracts.write} adds the samples that are missing. */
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

    /** The JSON sample defines the expected event. A field that was added later is null in all samples. */
    @ParameterizedTest
    @MethodSource("orderup.contracts.format.Examples#inEveryFormat")
    void eachSampleStillHoldsItsEvent(Class<? extends Record> type) throws IOException {
        byte[] json = stored(new JsonFormat(), Examples.readable().next(type));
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
