package orderup.contracts.format;

import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The kinds of value that every format can carry in a field. */
sealed interface ValueKind {
    /** The class of the values, boxed. */
    Class<?> type();

    /** The kind of a declared type, or null if not every format can carry that type. */
    static @Nullable ValueKind of(Type type) {
        if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
            ValueKind element = of(generic.getActualTypeArguments()[0]);
            return element == null ? null : new ListKind(element);
        }
        if (!(type instanceof Class<?> plain)) {
            return null;
        }
        if (plain.isRecord()) {
            return new RecordKind(plain.asSubclass(Record.class));
        }
        return plain.isEnum() ? EnumKind.of(plain) : Scalar.of(plain);
    }

    /** A single value, which can be written as text. */
    sealed interface Leaf extends ValueKind permits Scalar, EnumKind {
        String print(Object value);

        Object parse(String text) throws IOException;
    }

    /** A record inside a record. */
    record RecordKind(@Override Class<? extends Record> type) implements ValueKind {
        Shape shape() {
            return Shape.of(type);
        }
    }

    /** A list, which holds no nulls. */
    record ListKind(ValueKind element) implements ValueKind {
        @Override
        public Class<?> type() {
            return List.class;
        }
    }

    /** An enum, whose constants are spelt as in JSON. */
    record EnumKind(@Override Class<?> type, Map<Object, String> words) implements Leaf {
        private static EnumKind of(Class<?> type) {
            Map<Object, String> words = new LinkedHashMap<>();
            for (Object constant : type.getEnumConstants()) {
                words.put(constant, Json.MAPPER.valueToTree(constant).asString());
            }
            return new EnumKind(type, words);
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
