package orderup.contracts.format;

import java.io.EOFException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.core.JacksonException;

/** Describes errors in untrusted input, in text that is short and safe for a log or a terminal. */
final class ErrorMessages {
    private static final int MAX_REASON_LENGTH = 400;
    private static final int MAX_QUOTE_LENGTH = 100;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]+");

    private ErrorMessages() {}

    static String of(Throwable e) {
        if (e instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return of(wrapper.getCause());
        }
        if (e instanceof CharacterCodingException || e.getCause() instanceof CharacterCodingException) {
            return "it is not UTF-8 text";
        }
        if (e instanceof EOFException) {
            return "it is cut short";
        }
        if (e instanceof JacksonException jackson) {
            String field = jackson.getPath().stream()
                    .map(JacksonException.Reference::getPropertyName)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining("."));
            return line((field.isEmpty() ? "" : quote(field) + ": ") + jackson.getOriginalMessage(), MAX_REASON_LENGTH);
        }
        return line(e.getMessage() == null ? e.toString() : e.getMessage(), MAX_REASON_LENGTH);
    }

    static String quote(String text) {
        return "'" + line(text, MAX_QUOTE_LENGTH) + "'";
    }

    private static String line(String text, int maxLength) {
        return UNPRINTABLE
                .matcher(text.length() > maxLength ? text.substring(0, maxLength) + "..." : text)
                .replaceAll(" ");
    }
}
