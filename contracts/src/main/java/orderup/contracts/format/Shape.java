package orderup.contracts.format;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record type's fields, found once by reflection, so that no list of them has to be kept by hand. */
public final class Shape {
    /** Far more than money or a quantity needs. Arithmetic on 1e999999999 would take minutes. */
    private static final int MAX_DIGITS = 40;

    private static final int MAX_YEAR = 9999;

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type);
        }
    };

    private final List<Field> fields;

    private Shape(Class<?> type) {
        fields = Stream.of(type.getRecordComponents()).map(Field::of).toList();
    }

    /** One component of a record. */
    public record Field(String name, boolean nullable, Method accessor) {
        private static Field of(RecordComponent component) {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return new Field(
                    component.getName(), component.getAnnotatedType().isAnnotationPresent(Nullable.class), accessor);
        }

        /** This field's value in a record. */
        public @Nullable Object valueIn(Record owner) {
            try {
                return accessor.invoke(owner);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("Cannot read " + name, e);
            }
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

    /** Passes on a freshly decoded record if it has every required field, and its numbers and dates are sane. */
    public static <T extends Record> T checked(@Nullable T value) throws IOException {
        if (value == null) {
            throw new IOException("it is null");
        }
        for (Field field : of(value.getClass()).fields) {
            Object held = field.valueIn(value);
            if (held != null || !field.nullable) {
                check(field.name, held);
            }
        }
        return value;
    }

    private static void check(String name, @Nullable Object value) throws IOException {
        if (value == null) {
            throw new IOException("'" + name + "' is missing");
        } else if (value instanceof Record nested) {
            checked(nested);
        } else if (value instanceof List<?> list) {
            for (Object element : list) {
                check(name, element);
            }
        } else if (!sane(value)) {
            throw new IOException("'" + name + "' is out of range");
        }
    }

    private static boolean sane(Object value) {
        if (value instanceof BigDecimal number) {
            return Math.abs((long) number.scale()) <= MAX_DIGITS && number.precision() <= MAX_DIGITS;
        }
        if (value instanceof Instant time) {
            return sane(LocalDate.ofInstant(time, ZoneOffset.UTC));
        }
        return !(value instanceof LocalDate day) || (day.getYear() >= 1 && day.getYear() <= MAX_YEAR);
    }
}
