package orderup.contracts.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import orderup.contracts.Modifier;
import orderup.contracts.OrderEvent;
import orderup.contracts.format.Examples.Sparse;
import orderup.contracts.format.Examples.Tree;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HostileInputTest {
    private static final AtomicBoolean GADGET_RAN = new AtomicBoolean();

    static class Gadget implements Serializable {
        private static final long serialVersionUID = 1;

        private Object readResolve() {
            GADGET_RAN.set(true);
            return this;
        }
    }

    /**
     * This is far less than the sizes that these inputs claim, but leaves room for the classes that a first call loads.
     */
    private static final long SMALL_ALLOCATION = 64 << 20;

    private static void assertRefused(String format, Class<? extends Record> type, byte[] bytes, String reason) {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThatThrownBy(() -> Examples.FORMATS.named(format).decode(bytes, type))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(reason)
                .message()
                .hasSizeLessThan(500)
                .doesNotContainPattern("\\p{Cc}");
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(SMALL_ALLOCATION);
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    private static byte[] serialized(Object value) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    @SuppressWarnings("unchecked") // A stream can put anything in a list.
    private static Tree treeOf(Object branch) {
        return new Tree((List<Tree>) (List<?>) List.of(branch));
    }

    @ParameterizedTest
    @MethodSource("orderup.contracts.format.Examples#formats")
    void garbageAndNothingAreRefused(Format format) {
        var random = new Random(3);
        for (int size : new int[] {0, 1, 2, 16, 1000, 100_000}) {
            byte[] garbage = new byte[size];
            random.nextBytes(garbage);
            assertRefused(format.name(), OrderEvent.BurgerCooked.class, garbage, "");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "binary, 01 ffffffff07, larger than 4 MiB",
        "binary, 01 07 0101 ffffffff07, larger than 4 MiB",
        "binary, 01 ffff7f, cut short",
        "binary, 01 ffffffffffffffffffff, more than 64 bits",
        "protobuf, 0a ffffffff07, ended unexpectedly",
        "cbor, a1 646e616d65 7a7fffffff, end-of-input",
        "cbor, a1 7a7fffffff, ''",
        "cbor, a1 657072696365 c2 5a7fffffff, end-of-input",
        "java, aced0005 7c 000000007fffffff, cut short",
        "java, aced0005 75 72 00025b42 acf317f8060854e0 02 0000 78 70 7fffffff, REJECTED"
    })
    void aLengthOfTwoGigabytesIsNotBelieved(String format, String bytes, String reason) {
        assertRefused(format, Modifier.class, hex(bytes), reason);
    }

    @Test
    void aListOfTwoBillionIsNotBelieved() {
        assertRefused("binary", Tree.class, hex("01 07 0101 ffffffff07"), "cut short");
    }

    @ParameterizedTest
    @CsvSource({"json, '[{\"text\":\"a\"},{\"x\":['", "xml, <records><a/><a><text>", "csv, 'text\na\n'"})
    void aRecordWithoutEndIsGivenUp(String format, String start) {
        byte[] file = (start + " ".repeat(5 << 20)).getBytes(UTF_8);
        assertThatThrownBy(() -> Examples.readAll(Examples.FORMATS.named(format), Sparse.class, file))
                .hasMessage("Record 2: it is larger than 4 MiB");
    }

    @Test
    void aNumberIsNotTakenForATime() {
        record TimeAndDate(@Nullable Instant at, @Nullable LocalDate day) {}
        assertRefused("json", TimeAndDate.class, "{\"at\":1e999999999}".getBytes(UTF_8), "is not a time");
        assertRefused("json", TimeAndDate.class, "{\"day\":45000}".getBytes(UTF_8), "'day': '45000' is not a date");
        assertRefused("cbor", TimeAndDate.class, hex("a1 626174 c4821a3b9ac9ff01"), "is not a time");
    }

    @Test
    void xmlEntitiesAreNeverRead(@TempDir Path folder) throws IOException {
        URI secret = Files.writeString(folder.resolve("secret"), "recipe").toUri();
        for (String doctype : List.of(
                "<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret + "'>]>",
                "<!DOCTYPE a SYSTEM '" + secret + "'>",
                "<!DOCTYPE a [<!ENTITY d 'ha'><!ENTITY e '&d;&d;'>]>")) {
            assertRefused("xml", Sparse.class, (doctype + "<a><text>&e;</text></a>").getBytes(UTF_8), "DOCTYPE");
        }
    }

    @Test
    void aForeignJavaClassNeverRuns() throws IOException {
        assertRefused("java", Tree.class, serialized(new Gadget()), "not on the allow-list");
        assertRefused("java", Tree.class, serialized(treeOf(new Gadget())), "not on the allow-list");
        assertRefused("java", Tree.class, serialized(treeOf(new HashMap<>())), "not on the allow-list");
        assertRefused("java", Tree.class, serialized(treeOf(Set.of(1))), "a set or a map");
        assertRefused("java", Tree.class, serialized(treeOf("a string")), "wrong type");
        assertThat(GADGET_RAN).isFalse();
    }

    @Test
    void sharedJavaReferencesCannotStandForBillionsOfValues() throws IOException {
        var tree = new Tree(List.of());
        for (int level = 0; level < 12; level++) {
            tree = new Tree(List.copyOf(Collections.nCopies(10, tree)));
        }
        byte[] bytes = serialized(tree);
        assertThatThrownBy(() -> new JavaFormat().decode(bytes, Tree.class)).hasMessage("it is larger than 4 MiB");
    }

    @Test
    void deepNestingIsRefusedInKnownAndUnknownFields() throws IOException {
        for (String field : List.of("branches", "unknown")) {
            String json = "{\"%s\":[".formatted(field).repeat(20_000);
            assertRefused("json", Tree.class, json.getBytes(UTF_8), "nesting depth");
            assertRefused(
                    "xml", Tree.class, ("<a><" + field + ">").repeat(20_000).getBytes(UTF_8), "32 deep");
        }
        assertRefused("cbor", Tree.class, hex("a16178" + "81".repeat(20_000)), "nesting depth");
        for (String tag : List.of("c482", "c48200", "c2", "d90100")) {
            assertRefused("cbor", Tree.class, hex("a16178" + tag.repeat(100_000)), "");
        }
        assertRefused("protobuf", Tree.class, hex("13".repeat(20_000)), "nesting");
        String cell = "[{\"\"branches\"\":".repeat(20_000);
        assertRefused("csv", Tree.class, ("branches\n\"" + cell + "\"").getBytes(UTF_8), "nesting depth");

        var tree = new Tree(List.of());
        for (int level = 0; level < 50; level++) {
            tree = new Tree(List.of(tree));
        }
        assertRefused("binary", Tree.class, new BinaryFormat().toBytes(tree), "32 deep");
        assertRefused("protobuf", Tree.class, new ProtobufFormat().toBytes(tree), "32 deep");
        assertRefused("java", Tree.class, serialized(tree), "REJECTED");
    }

    @ParameterizedTest
    @MethodSource("orderup.contracts.format.Examples#formats")
    void hugeDecimalsAndTimesAreRefused(BuiltInFormat format) throws IOException {
        for (BigDecimal price : List.of(new BigDecimal("1e999999999"), new BigDecimal(BigInteger.TEN.pow(5000)))) {
            assertRefused(format.name(), Modifier.class, format.toBytes(new Modifier("x", price)), "");
        }
        record SingleInstant(Instant at) implements Serializable {}
        assertRefused(
                format.name(),
                SingleInstant.class,
                format.toBytes(new SingleInstant(Instant.MAX)),
                "'at' is out of range");
    }
}
