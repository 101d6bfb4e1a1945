package orderup.contracts.format;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.Timestamp;
import com.google.protobuf.WireFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Protocol Buffers 3, as {@code orderup/contracts/orderup.proto} describes. A field's number is its position, from 1.
 *
 * <p>A repeated field can be neither null nor an element of another. Such a list is field 1 of a message of its own.
 */
public final class ProtobufFormat extends BuiltInFormat {
    private static final int MAX_NANOS = 999_999_999;

    public ProtobufFormat() {
        super("protobuf", "application/protobuf");
    }

    private interface Content {
        void writeTo(CodedOutputStream out) throws IOException;
    }

    /** A field of a message: a repeated one is a list with no message around it. */
    private record Slot(Kind kind, boolean repeated) {
        static Slot of(Shape.Field field) {
            return field.kind() instanceof Kind.Many many && !field.nullable()
                    ? new Slot(many.element(), true)
                    : new Slot(field.kind(), false);
        }
    }

    @Override
    byte[] toBytes(Record value) throws IOException {
        return message(out -> {
            int number = 0;
            for (Shape.Field field : Shape.of(value.getClass()).fields()) {
                number++;
                Object held = field.valueIn(value);
                if (held != null) {
                    Slot slot = Slot.of(field);
                    write(out, number, slot.kind, slot.repeated ? (List<?>) held : List.of(held));
                }
            }
        });
    }

    private static byte[] message(Content content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        CodedOutputStream out = CodedOutputStream.newInstance(bytes, 256);
        content.writeTo(out);
        out.flush();
        return bytes.toByteArray();
    }

    private void write(CodedOutputStream out, int number, Kind kind, List<?> values) throws IOException {
        for (Object value : values) {
            if (kind instanceof Kind.Many many) {
                out.writeByteArray(number, message(inner -> write(inner, 1, many.element(), (List<?>) value)));
            } else if (value instanceof Record nested) {
                out.writeByteArray(number, toBytes(nested));
            } else if (value instanceof Boolean flag) {
                out.writeBool(number, flag);
            } else if (kind == Scalar.INT || kind == Scalar.LONG) {
                out.writeInt64(number, ((Number) value).longValue());
            } else if (value instanceof Instant time) {
                out.writeMessage(
                        number,
                        Timestamp.newBuilder()
                                .setSeconds(time.getEpochSecond())
                                .setNanos(time.getNano())
                                .build());
            } else {
                out.writeString(number, ((Kind.Leaf) kind).print(value));
            }
        }
    }

    @Override
    Object fromBytes(byte[] bytes, Class<? extends Record> type) throws IOException {
        CodedInputStream in = CodedInputStream.newInstance(bytes);
        in.setRecursionLimit(Limits.MAX_DEPTH);
        return readRecord(in, Shape.of(type), Limits.deeper(0));
    }

    private static Record readRecord(CodedInputStream in, Shape shape, int depth) throws IOException {
        List<Slot> slots = shape.fields().stream().map(Slot::of).toList();
        List<List<Object>> found = readFields(in, slots, depth);
        @Nullable Object[] values = new Object[slots.size()];
        for (int i = 0; i < values.length; i++) {
            List<Object> all = found.get(i);
            if (slots.get(i).repeated) {
                values[i] = List.copyOf(all);
            } else if (!all.isEmpty()) {
                values[i] = all.get(all.size() - 1);
            } else if (!shape.fields().get(i).nullable()) {
                values[i] = leftOut(slots.get(i).kind);
            }
        }
        return shape.create(values);
    }

    /** A stock writer leaves out a field that holds its type's default. */
    private static @Nullable Object leftOut(Kind kind) {
        if (!(kind instanceof Scalar scalar)) {
            return null;
        }
        return switch (scalar) {
            case TEXT -> "";
            case INT -> 0;
            case LONG -> 0L;
            case BOOLEAN -> false;
            case DECIMAL, INSTANT, DATE -> null;
        };
    }

    private static List<List<Object>> readFields(CodedInputStream in, List<Slot> slots, int depth) throws IOException {
        List<List<Object>> found = new ArrayList<>();
        slots.forEach(slot -> found.add(new ArrayList<>()));
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            int number = WireFormat.getTagFieldNumber(tag);
            if (number <= slots.size()) {
                readField(in, tag, slots.get(number - 1), found.get(number - 1), depth);
            } else if (!in.skipField(tag)) {
                throw new IOException("a group ends that never began");
            }
        }
        return found;
    }

    private static void readField(CodedInputStream in, int tag, Slot slot, List<Object> found, int depth)
            throws IOException {
        int wireType = WireFormat.getTagWireType(tag);
        boolean varint = slot.kind == Scalar.INT || slot.kind == Scalar.LONG || slot.kind == Scalar.BOOLEAN;
        if (varint && wireType == WireFormat.WIRETYPE_VARINT) {
            found.add(readVarint(in, slot.kind));
            return;
        }
        if (wireType != WireFormat.WIRETYPE_LENGTH_DELIMITED || (varint && !slot.repeated)) {
            throw new IOException("field " + WireFormat.getTagFieldNumber(tag) + " has the wrong wire type");
        }
        if (!varint && slot.kind != Scalar.INSTANT && slot.kind instanceof Kind.Leaf leaf) {
            found.add(leaf.parse(in.readStringRequireUtf8()));
            return;
        }
        int outer = in.pushLimit(in.readRawVarint32());
        if (slot.kind instanceof Kind.Nested nested) {
            found.add(readRecord(in, nested.shape(), Limits.deeper(depth)));
        } else if (slot.kind instanceof Kind.Many many) {
            List<Slot> elements = List.of(new Slot(many.element(), true));
            found.add(List.copyOf(readFields(in, elements, Limits.deeper(depth)).get(0)));
        } else if (slot.kind == Scalar.INSTANT) {
            found.add(instant(Timestamp.parseFrom(in)));
        } else {
            while (!in.isAtEnd()) {
                found.add(readVarint(in, slot.kind));
            }
        }
        in.popLimit(outer);
    }

    private static Object readVarint(CodedInputStream in, Kind kind) throws IOException {
        long value = in.readInt64();
        if (kind == Scalar.INT) {
            return Math.toIntExact(value);
        }
        return kind == Scalar.BOOLEAN ? (Object) (value != 0) : (Object) value;
    }

    private static Instant instant(Timestamp time) throws IOException {
        if (time.getNanos() < 0 || time.getNanos() > MAX_NANOS) {
            throw new IOException("a time's nanoseconds are out of range");
        }
        return Instant.ofEpochSecond(time.getSeconds(), time.getNanos());
    }
}
