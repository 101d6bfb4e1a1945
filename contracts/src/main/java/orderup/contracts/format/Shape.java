package orderup.contracts.format;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record type's fields, found once by reflection, so that no list of them has to be kept by hand. */
public final class Shape {
    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type.asSubclass(Record.class));
        }
    };

    private final List<Field> fields;
    private final Constructor<? extends Record> constructor;

    private Shape(Class<? extends Record> type) {
        RecordComponent[] components = type.getRecordComponents();
        fields = Stream.of(components).map(Field::new).toList();
        try {
            constructor = type.getDeclaredConstructor(
                    Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("Every record has a canonical constructor", e);
        }
        constructor.setAccessible(true);
    }

    /** One component of a record. */
    public static final class Field {
        private final String name;
        private final boolean nullable;
        private final Method accessor;
        private final @Nullable Kind kind;

        private Field(RecordComponent component) {
            name = component.getName();
            nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            accessor = component.getAccessor();
            accessor.setAccessible(true);
            kind = Kind.of(component.getGenericType());
        }

        public String name() {
            return name;
        }

        public boolean nullable() {
            return nullable;
        }

        /** The declared type, with its type arguments. */
        public Type type() {
            return accessor.getGenericReturnType();
        }

        /** This field's value in a record. */
        public @Nullable Object valueIn(Record owner) {
            try {
                return accessor.invoke(owner);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("Cannot read " + name, e);
            }
        }

        Kind kind() {
            if (kind == null) {
                throw new IllegalArgumentException(
                        "'" + name + "' is a " + type().getTypeName() + ", which this format cannot carry");
            }
            return kind;
        }

        @Nullable
        Kind kindIfKnown() {
            return kind;
        }

        /** The same failure, with this field's name before its reason. */
        IOException withFieldName(Exception e) {
            return new IOException("'" + name + "': " + ErrorMessages.of(e), e);
        }
    }

    /** The shape of a record type. */
    public static Shape of(Class<? extends Record> type) {
        return SHAPES.get(type);
    }

    /** The fields, in the order of their declaration. */
    public List<Field> fields() {
        return fields;
    }

    /**
     * Returns the record if it has every required field, and its text, numbers and dates are valid. Otherwise it
     * throws.
     */
    public static <T extends Record> T checked(@Nullable T value) throws IOException {
        if (value == null) {
            throw new IOException("it is null");
        }
        new RecordValidator().checkRecord(value, 0);
        return value;
    }

    /** The position of the field with this name, or -1. */
    int indexOf(String name) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).name.equals(name)) {
                return i;
            }
        }
        return -1;
    }

    /** Creates a record from one value for each field. */
    Record create(@Nullable Object[] values) throws IOException {
        for (int i = 0; i < values.length; i++) {
            if (values[i] == null && !fields.get(i).nullable) {
                throw new IOException("'" + fields.get(i).name + "' is missing");
            }
        }
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IOException(ErrorMessages.of(Objects.requireNonNullElse(e.getCause(), e)), e);
        }
    }
}
