package orderup.contracts.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orderup.contracts.Modifier;
import orderup.contracts.format.Examples.Everything;
import orderup.contracts.format.Examples.Sparse;
import orderup.contracts.format.Examples.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every format promises. */
@ParameterizedClass
@MethodSource("orderup.contracts.format.Examples#formats")
class FormatContractTest {
    private final Format format;

    FormatContractTest(Format format) {
        this.format = format;
    }

    private void assertCarries(Record value) throws IOException {
        assertThat(format.decode(format.encode(value), value.getClass())).isEqualTo(value);
    }

    @Test
    void everyEventAndEveryKindOfFieldComesBackEqual() throws IOException {
        var examples = Examples.seeded(20260307);
        for (int round = 0; round < 25; round++) {
            for (Class<? extends Record> type : Examples.inEveryFormat()) {
                assertCarries(examples.next(type));
            }
            assertCarries(examples.next(Everything.class));
        }
    }

    @Test
    void everyCharacterComesThroughUnchanged() throws IOException {
        var all = new StringBuilder();
        IntStream.rangeClosed(0, 0x1FFFF)
                .filter(point -> Character.getType(point) != Character.SURROGATE)
                .forEach(all::appendCodePoint);
        assertCarries(new Modifier(all.toString(), null));
    }

    @Test
    void awkwardTextsStayThemselvesSideBySideAndNullIsNotEmpty() throws IOException {
        List<Sparse> records = new ArrayList<>(List.of(new Sparse(null)));
        for (String left : Examples.AWKWARD) {
            assertCarries(new Sparse(left));
            Examples.AWKWARD.forEach(right -> records.add(new Sparse(left + right)));
        }
        records.add(new Sparse(null));
        assertCarries(new Sparse(null));
        assertThat(Examples.readAll(format, Sparse.class, Examples.file(format, Sparse.class, records)))
                .isEqualTo(records);
    }

    @Test
    void anyClassOfListIsCarried() throws IOException {
        var leaf = new Tree(Collections.emptyList());
        assertCarries(
                new Tree(Arrays.asList(leaf, new Tree(List.of(leaf, leaf, leaf).subList(0, 2)))));
    }

    @Test
    void whatNoReaderWouldTakeIsNotWritten() {
        assertThatThrownBy(() -> format.encode(new Modifier("\uD83C", null)))
                .hasMessage("'name' holds half of a surrogate pair");
        assertThatThrownBy(() -> format.encode(new Modifier(null, null))).hasMessage("'name' is missing");
        assertThatThrownBy(() -> format.encode(new Modifier("x", new BigDecimal("1e41"))))
                .hasMessage("'price' is out of range");
        assertThatThrownBy(() -> format.encode(new Sparse("汉".repeat(1_500_000))))
                .hasMessage("it is larger than 4 MiB");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 60})
    void aFileGivesBackItsRecordsInOrder(int count) throws IOException {
        var examples = Examples.seeded(count);
        List<Everything> records = Stream.generate(() -> examples.next(Everything.class))
                .limit(count)
                .toList();
        assertThat(Examples.readAll(format, Everything.class, Examples.file(format, Everything.class, records)))
                .isEqualTo(records);
    }

    @Test
    void aFileMayBeLargerThanARecordAndIsReadAsItArrives() throws IOException {
        var record = new Sparse(incompressible(650_000));
        var in = new ByteArrayInputStream(Examples.file(format, Sparse.class, Collections.nCopies(10, record))) {
            @Override
            public void close() {
                throw new AssertionError("The stream is the caller's to close");
            }
        };
        List<Integer> unread = new ArrayList<>();
        format.read(in, Sparse.class, each -> unread.add(in.available()));
        assertThat(unread).hasSize(10).first().matches(bytes -> bytes > 4_000_000);
    }

    /** Text that keeps most of its size, also in a format that compresses. */
    private static String incompressible(int length) {
        byte[] bytes = new byte[length * 3 / 4];
        new Random(1).nextBytes(bytes);
        return Base64.getEncoder().encodeToString(bytes);
    }

    @Test
    void aFileThatIsCutShortNamesTheRecord() throws IOException {
        List<Sparse> records = List.of(new Sparse("a"), new Sparse("b"), new Sparse("c, " + incompressible(150)));
        byte[] file = Examples.file(format, Sparse.class, records);
        List<Sparse> read = new ArrayList<>();
        var in = new ByteArrayInputStream(file, 0, file.length - 50);
        assertThatThrownBy(() -> format.read(in, Sparse.class, read::add))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith("Record 3: ");
        assertThat(read).isEqualTo(records.subList(0, 2));
    }

    @Test
    void theCallersOwnFailurePassesThrough() throws IOException {
        var in = new ByteArrayInputStream(Examples.file(format, Sparse.class, List.of(new Sparse("a"))));
        var failure = new IllegalStateException("The database is down");
        assertThatThrownBy(() -> format.read(in, Sparse.class, each -> {
                    throw failure;
                }))
                .isSameAs(failure);
    }

    @Test
    void damagedBytesAreReadOrRefusedAndNothingElse() throws IOException {
        var random = new Random(7);
        byte[] whole = format.encode(Examples.readable().next(Everything.class));
        int refused = 0;
        for (int round = 0; round < 200; round++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            refused += DecoderFuzzer.accepts(format, Everything.class, damaged) ? 0 : 1;
        }
        assertThat(refused).isPositive();
    }
}
