package orderup.contracts.format;

import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of value that every format can carry in a field. Its nested types count as public in the class files, so
 * the release checks hold their names.
 */
sealed interface Kind {
    /** The class of the values, boxed. */
    Class<?> type();

    /** The kind of a declared type, or null if not every format can carry that type. */
    static @Nullable Kind of(Type type) {
        if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
            Kind element = of(generic.getActualTypeArguments()[0]);
            return element == null ? null : new Many(element);
        }
        if (!(type instanceof Class<?> plain)) {
            return null;
        }
        if (plain.isRecord()) {
            return new Nested(plain.asSubclass(Record.class));
        }
        return plain.isEnum() ? Choice.of(plain) : Scalar.of(plain);
    }

    /** A single value, which can be written as text. */
    sealed interface Leaf extends Kind permits Scalar, Choice {
        String print(Object value);

        Object parse(String text) throws IOException;
    }

    /** A record inside a record. */
    record Nested(@Override Class<? extends Record> type) implements Kind {
        Shape shape() {
            return Shape.of(type);
        }
    }

    /** A list, which holds no nulls. */
    record Many(Kind element) implements Kind {
        @Override
        public Class<?> type() {
            return List.class;
        }
    }

    /** An enum, whose constants are spelt as in JSON. */
    record Choice(@Override Class<?> type, Map<Object, String> words) implements Leaf {
        private static Choice of(Class<?> type) {
            Map<Object, String> words = new LinkedHashMap<>();
            for (Object constant : type.getEnumConstants()) {
                words.put(constant, Json.MAPPER.valueToTree(constant).asString());
            }
            return new Choice(type, words);
        }

        @Override
        public String print(Object value) {
            return Objects.requireNonNull(words.get(value));
        }

        @Override
        public Object parse(String text) throws IOException {
            Object inAnotherCase = null;
            for (Map.Entry<Object, String> word : words.entrySet()) {
                if (word.getValue().equals(text)) {
                    return word.getKey();
                } else if (word.getValue().equalsIgnoreCase(text.strip())) {
                    inAnotherCase = word.getKey();
                }
            }
            if (inAnotherCase == null) {
                throw new IOException(
                        ErrorMessages.quote(text) + " is not one of " + String.join(", ", words.values()));
            }
            return inAnotherCase;
        }
    }
}
