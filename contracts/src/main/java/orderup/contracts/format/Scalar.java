package orderup.contracts.format;

import java.io.IOException;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The single values, other than enums, that a field can hold. */
enum Scalar implements Kind.Leaf {
    TEXT(String.class, "text"),
    INT(Integer.class, "a whole number of 32 bits"),
    LONG(Long.class, "a whole number of 64 bits"),
    BOOLEAN(Boolean.class, "true or false"),
    DECIMAL(BigDecimal.class, "a number such as 1234.50"),
    INSTANT(Instant.class, "a time such as 2026-03-07T17:04:11Z"),
    DATE(LocalDate.class, "a date such as 2026-03-07");

    /** The length is limited because the time to parse a number grows with the square of its length. */
    private static final int MAX_LENGTH = 100;

    private final Class<?> type;
    private final String expected;

    Scalar(Class<?> type, String expected) {
        this.type = type;
        this.expected = expected;
    }

    static @Nullable Scalar of(Class<?> type) {
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        return Stream.of(values()).filter(it -> it.type == boxed).findFirst().orElse(null);
    }

    @Override
    public Class<?> type() {
        return type;
    }

    @Override
    public String print(Object value) {
        // Only an exponent can show a negative scale.
        return value instanceof BigDecimal number && number.scale() >= 0 ? number.toPlainString() : value.toString();
    }

    @Override
    public Object parse(String text) throws IOException {
        if (this != TEXT && text.length() > MAX_LENGTH) {
            throw refusal(text);
        }
        try {
            return switch (this) {
                case TEXT -> text;
                case INT -> Integer.valueOf(text.strip());
                case LONG -> Long.valueOf(text.strip());
                case DECIMAL -> new BigDecimal(text.strip());
                case INSTANT -> Instants.parse(text.strip());
                case DATE -> LocalDate.parse(text.strip());
                case BOOLEAN ->
                    switch (text.strip().toLowerCase(Locale.ROOT)) {
                        case "true" -> true;
                        case "false" -> false;
                        default -> throw refusal(text);
                    };
            };
        } catch (NumberFormatException | DateTimeException e) {
            throw refusal(text);
        }
    }

    private IOException refusal(String text) {
        return new IOException(ErrorMessages.quote(text) + " is not " + expected);
    }
}
