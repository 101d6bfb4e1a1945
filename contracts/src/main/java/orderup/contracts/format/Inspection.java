package orderup.contracts.format;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One walk through a record, which refuses what some format or reader could not take. */
final class Inspection {
    private static final Instant FIRST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LAST = Instant.parse("9999-12-31T23:59:59.999999999Z");
    private static final int BITS_IN_A_DIGIT = 4;

    /** Values and characters so far. Shared references let a few bytes stand for billions of them. */
    private long weight;

    void record(Record value, int depth) throws IOException {
        int inner = Limits.deeper(depth);
        for (Shape.Field field : Shape.of(value.getClass()).fields()) {
            Object held = field.valueIn(value);
            if (held != null || !field.nullable()) {
                value(field.name(), field.kindIfKnown(), held, inner);
            }
        }
    }

    private void value(String name, @Nullable Kind kind, @Nullable Object value, int depth) throws IOException {
        weight += value instanceof String text ? text.length() + 1 : 1;
        Limits.checkSize(weight);
        if (value == null) {
            throw new IOException("'" + name + "' is missing");
        } else if (kind != null && !kind.type().isInstance(value)) {
            throw new IOException("'" + name + "' holds a value of the wrong type");
        } else if (value instanceof String text) {
            if (hasLoneSurrogate(text)) {
                throw new IOException("'" + name + "' holds half of a surrogate pair");
            }
        } else if (value instanceof Record nested) {
            record(nested, depth);
        } else if (value instanceof List<?> list) {
            int inner = Limits.deeper(depth);
            for (Object element : list) {
                value(name, kind instanceof Kind.Many many ? many.element() : null, element, inner);
            }
        } else if (!sane(value)) {
            throw new IOException("'" + name + "' is out of range");
        }
    }

    private static boolean hasLoneSurrogate(String text) {
        int i = 0;
        while (i < text.length()) {
            int point = text.codePointAt(i);
            if (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE) {
                return true;
            }
            i += Character.charCount(point);
        }
        return false;
    }

    private static boolean sane(Object value) {
        if (value instanceof BigDecimal number) {
            // Counting the digits of a huge number is slow, and counting its bits is not.
            return Math.abs((long) number.scale()) <= Limits.MAX_DIGITS
                    && number.unscaledValue().bitLength() <= Limits.MAX_DIGITS * BITS_IN_A_DIGIT
                    && number.precision() <= Limits.MAX_DIGITS;
        }
        if (value instanceof LocalDate day) {
            return sane(day.atStartOfDay().toInstant(ZoneOffset.UTC));
        }
        return !(value instanceof Instant time) || !(time.isBefore(FIRST) || time.isAfter(LAST));
    }
}
