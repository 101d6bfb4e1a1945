package orderup.contracts.format;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks once through a record, and refuses any value that one of the formats or readers could not handle. */
final class RecordValidator {
    private static final Instant MIN_TIME = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant MAX_TIME = Instant.parse("9999-12-31T23:59:59.999999999Z");
    private static final int BITS_IN_A_DIGIT = 4;

    /**
     * The number of values and characters so far. With shared references, a few bytes of input can stand for billions
     * of them.
     */
    private long size;

    void checkRecord(Record value, int depth) throws IOException {
        int inner = RecordLimits.deeper(depth);
        for (Shape.Field field : Shape.of(value.getClass()).fields()) {
            Object fieldValue = field.valueIn(value);
            if (fieldValue != null || !field.nullable()) {
                checkValue(field.name(), field.kindIfKnown(), fieldValue, inner);
            }
        }
    }

    private void checkValue(String name, @Nullable Kind kind, @Nullable Object value, int depth) throws IOException {
        size += value instanceof String text ? text.length() + 1 : 1;
        RecordLimits.checkSize(size);
        if (value == null) {
            throw new IOException("'" + name + "' is missing");
        } else if (kind != null && !kind.type().isInstance(value)) {
            throw new IOException("'" + name + "' holds a value of the wrong type");
        } else if (value instanceof String text) {
            if (hasLoneSurrogate(text)) {
                throw new IOException("'" + name + "' holds half of a surrogate pair");
            }
        } else if (value instanceof Record nested) {
            checkRecord(nested, depth);
        } else if (value instanceof List<?> list) {
            int inner = RecordLimits.deeper(depth);
            for (Object element : list) {
                checkValue(name, kind instanceof Kind.Many listKind ? listKind.element() : null, element, inner);
            }
        } else if (!inRange(value)) {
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

    private static boolean inRange(Object value) {
        if (value instanceof BigDecimal number) {
            // The bits are checked first, because counting the digits of a huge number is slow.
            return Math.abs((long) number.scale()) <= RecordLimits.MAX_DIGITS
                    && number.unscaledValue().bitLength() <= RecordLimits.MAX_DIGITS * BITS_IN_A_DIGIT
                    && number.precision() <= RecordLimits.MAX_DIGITS;
        }
        if (value instanceof LocalDate day) {
            return inRange(day.atStartOfDay().toInstant(ZoneOffset.UTC));
        }
        return !(value instanceof Instant time) || !(time.isBefore(MIN_TIME) || time.isAfter(MAX_TIME));
    }
}
