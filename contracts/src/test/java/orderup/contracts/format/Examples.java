package orderup.contracts.format;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import orderup.contracts.EventCodec;
import orderup.contracts.HistoryLine;
import orderup.contracts.ImportEvent;
import orderup.contracts.ItemStatus;
import orderup.contracts.Money;
import org.jspecify.annotations.Nullable;

/** Generates records of any type from a seed, and fills them with values that formats often get wrong. */
final class Examples {
    static final Formats FORMATS = Formats.builtIn();

    static final List<String> AWKWARD = List.of(
            "",
            " ",
            "  padded  ",
            "null",
            "'",
            "''",
            "'t Hooft",
            "'=1",
            "=1+1",
            "+1 555",
            "-",
            "@cmd",
            " =1",
            "\t=1",
            "a;=1",
            "\"",
            "\"\"",
            "a,b",
            "#",
            "\\",
            "\\u0041",
            "$1",
            "\n",
            "\r",
            "\r\n",
            "a\r\nb\rc\nd\te",
            "\0",
            "\u0001\u001b\u007f\u0085",
            "\u2028\u2029",
            "\uFEFF",
            "\uFFFD\uFFFE\uFFFF",
            "<a>&amp;]]>",
            "_x0041_",
            "_x0041",
            "_x005F_",
            "🍔👨‍👩‍👧",
            "\uDBFF\uDFFF",
            "שלום مرحبا",
            "\u202Eevil",
            "e\u0301",
            "汉堡");

    /** Every kind of field, as a record of another module might have them. */
    record Everything(
            String text,
            @Nullable String maybeText,
            int small,
            @Nullable Integer maybeSmall,
            long large,
            @Nullable Long maybeLarge,
            boolean flag,
            @Nullable Boolean maybeFlag,
            BigDecimal number,
            @Money @Nullable BigDecimal money,
            Instant time,
            @Nullable LocalDate day,
            ItemStatus status,
            @Nullable Daypart daypart,
            @Nullable Sparse nested,
            List<Sparse> records,
            @Nullable List<String> maybeTexts,
            List<List<Long>> grid,
            List<BigDecimal> numbers,
            List<Boolean> flags)
            implements Serializable {}

    record Sparse(@Nullable String text) implements Serializable {}

    record Tree(List<Tree> branches) implements Serializable {}

    enum Daypart {
        EARLY,
        @JsonProperty("late-night")
        LATE
    }

    private final Random random;
    private final boolean readable;

    private Examples(long seed, boolean readable) {
        random = new Random(seed);
        this.readable = readable;
    }

    static Examples seeded(long seed) {
        return new Examples(seed, false);
    }

    /** A generator that fills every field, with values that are easy to read. */
    static Examples readable() {
        return new Examples(1, true);
    }

    static List<Format> formats() {
        return FORMATS.all();
    }

    static List<Class<? extends Record>> events() {
        return List.copyOf(new TreeMap<>(EventCodec.types()).values());
    }

    static List<Class<? extends Record>> imports() {
        return List.copyOf(new TreeMap<>(ImportEvent.types()).values());
    }

    /**
     * All types that are written in the format that the operator chooses: the events, the imports and an export's rows.
     */
    static List<Class<? extends Record>> inEveryFormat() {
        return Stream.of(events(), imports(), List.<Class<? extends Record>>of(HistoryLine.class))
                .flatMap(List::stream)
                .toList();
    }

    static <T extends Record> byte[] file(Format format, Class<T> type, List<T> records) throws IOException {
        var out = new ByteArrayOutputStream();
        format.write(records.iterator(), type, out);
        return out.toByteArray();
    }

    static <T extends Record> List<T> readAll(Format format, Class<T> type, byte[] file) throws IOException {
        List<T> records = new ArrayList<>();
        format.read(new ByteArrayInputStream(file), type, records::add);
        return records;
    }

    <T extends Record> T next(Class<T> type) {
        Object[] values = Shape.of(type).fields().stream()
                .map(field ->
                        field.nullable() && !readable && random.nextInt(3) == 0 ? null : value(field, field.kind()))
                .toArray();
        try {
            return type.cast(Shape.of(type).create(values));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Object value(Shape.Field field, Kind kind) {
        if (kind instanceof Kind.Nested nested) {
            return next(nested.type());
        }
        if (kind instanceof Kind.Many listKind) {
            return Stream.generate(() -> value(field, listKind.element()))
                    .limit(readable ? 2 : random.nextInt(4))
                    .toList();
        }
        if (kind instanceof Kind.Choice enumKind) {
            return pick(List.copyOf(enumKind.words().keySet()));
        }
        return readable ? readable(field.name(), (Scalar) kind) : awkward((Scalar) kind);
    }

    private Object readable(String name, Scalar kind) {
        return switch (kind) {
            case TEXT ->
                name.equals("note") ? "=\"no\" <pickles>,\r\n\t🍔 שלום\u0007" : name + "-" + random.nextInt(100);
            case INT -> 1 + random.nextInt(200);
            case LONG -> (long) random.nextInt(100_000);
            case BOOLEAN -> random.nextBoolean();
            case DECIMAL -> BigDecimal.valueOf(10L * random.nextInt(300), 2);
            case INSTANT -> Instant.parse("2026-03-07T17:04:11.120Z").plusSeconds(random.nextInt(3600));
            case DATE -> LocalDate.of(2026, 3, 7);
        };
    }

    private Object awkward(Scalar kind) {
        return switch (kind) {
            case TEXT -> pick(AWKWARD) + pick(List.of("", pick(AWKWARD)));
            case INT -> pick(List.of(0, -1, Integer.MIN_VALUE, Integer.MAX_VALUE, random.nextInt()));
            case LONG -> pick(List.of(0L, -1L, Long.MIN_VALUE, Long.MAX_VALUE, random.nextLong()));
            case BOOLEAN -> random.nextBoolean();
            case DECIMAL -> {
                var digits = new BigInteger(random.nextInt(130), random);
                yield new BigDecimal(
                        random.nextBoolean() ? digits : digits.negate(), pick(List.of(0, 2, 3, 40, -2, -40)));
            }
            case INSTANT ->
                pick(List.of(
                        Instant.EPOCH,
                        Instant.parse("0001-01-01T00:00:00Z"),
                        Instant.parse("9999-12-31T23:59:59.999999999Z"),
                        Instant.ofEpochSecond(random.nextInt(), random.nextInt(1_000_000_000))));
            case DATE -> LocalDate.ofEpochDay(random.nextInt(-700_000, 2_900_000));
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
