package orderup.contracts.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The compact format. A record is a frame that holds a bit set of the fields that are present, and then their values in
 * order. A reader knows where the frame ends, so it can skip fields that were added after it was built.
 */
public final class BinaryFormat extends BuiltInFormat {
    private static final int LAYOUT_VERSION = 1;
    private static final int NANOS_IN_A_SECOND = 1_000_000_000;

    public BinaryFormat() {
        super("binary", "application/vnd.orderup.binary");
    }

    @Override
    byte[] toBytes(Record value) throws IOException {
        var bytes = new ByteArrayOutputStream();
        var out = new DataOutputStream(bytes);
        out.writeByte(LAYOUT_VERSION);
        writeRecord(out, value);
        return bytes.toByteArray();
    }

    private static void writeRecord(DataOutput out, Record value) throws IOException {
        List<Shape.Field> fields = Shape.of(value.getClass()).fields();
        var present = new BitSet();
        var values = new ByteArrayOutputStream();
        var valuesOut = new DataOutputStream(values);
        for (int i = 0; i < fields.size(); i++) {
            Object fieldValue = fields.get(i).valueIn(value);
            if (fieldValue != null) {
                present.set(i);
                write(valuesOut, fields.get(i).kind(), fieldValue);
            }
        }
        var body = new ByteArrayOutputStream();
        Frames.writeFrame(new DataOutputStream(body), present.toByteArray());
        values.writeTo(body);
        Frames.writeFrame(out, body.toByteArray());
    }

    private static void write(DataOutput out, Kind kind, Object value) throws IOException {
        if (kind instanceof Kind.Many listKind) {
            List<?> list = (List<?>) value;
            Frames.writeVarint(out, list.size());
            for (Object element : list) {
                write(out, listKind.element(), element);
            }
        } else if (value instanceof Record nested) {
            writeRecord(out, nested);
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof BigDecimal number) {
            writeSigned(out, number.scale());
            Frames.writeFrame(out, number.unscaledValue().toByteArray());
        } else if (value instanceof Number whole) {
            writeSigned(out, whole.longValue());
        } else if (value instanceof Instant time) {
            writeSigned(out, time.getEpochSecond());
            Frames.writeVarint(out, time.getNano());
        } else if (value instanceof LocalDate day) {
            writeSigned(out, day.toEpochDay());
        } else {
            // writeUTF is not used, because it is limited to 65,535 bytes and does not write standard UTF-8.
            Frames.writeFrame(out, ((Kind.Leaf) kind).print(value).getBytes(UTF_8));
        }
    }

    private static void writeSigned(DataOutput out, long value) throws IOException {
        Frames.writeVarint(out, (value << 1) ^ (value >> 63));
    }

    @Override
    Object fromBytes(byte[] bytes, Class<? extends Record> type) throws IOException {
        var in = new DataInputStream(new ByteArrayInputStream(bytes));
        if (in.readUnsignedByte() != LAYOUT_VERSION) {
            throw new IOException("its first byte is not " + LAYOUT_VERSION);
        }
        Record value = readRecord(in, Shape.of(type), RecordLimits.deeper(0));
        if (in.available() > 0) {
            throw new IOException("it goes on after its end");
        }
        return value;
    }

    private static Record readRecord(DataInputStream outer, Shape shape, int depth) throws IOException {
        var in = new DataInputStream(new ByteArrayInputStream(Frames.readFrame(outer)));
        BitSet present = BitSet.valueOf(Frames.readFrame(in));
        @Nullable Object[] values = new Object[shape.fields().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = present.get(i) ? read(in, shape.fields().get(i).kind(), depth) : null;
        }
        return shape.create(values);
    }

    private static Object read(DataInputStream in, Kind kind, int depth) throws IOException {
        if (kind instanceof Kind.Nested nested) {
            return readRecord(in, nested.shape(), RecordLimits.deeper(depth));
        }
        if (kind instanceof Kind.Many listKind) {
            List<Object> list = new ArrayList<>();
            for (long left = Frames.readVarint(in); left != 0; left--) {
                list.add(read(in, listKind.element(), RecordLimits.deeper(depth)));
            }
            return List.copyOf(list);
        }
        if (kind instanceof Kind.Choice enumKind) {
            return enumKind.parse(readText(in));
        }
        return switch ((Scalar) kind) {
            case TEXT -> readText(in);
            case INT -> Math.toIntExact(readSigned(in));
            case LONG -> readSigned(in);
            case BOOLEAN -> in.readBoolean();
            case DATE -> LocalDate.ofEpochDay(readSigned(in));
            case INSTANT -> instant(readSigned(in), Frames.readVarint(in));
            case DECIMAL -> {
                int scale = Math.toIntExact(readSigned(in));
                yield new BigDecimal(new BigInteger(Frames.readFrame(in)), scale);
            }
        };
    }

    private static Instant instant(long seconds, long nanos) throws IOException {
        if (nanos < 0 || nanos >= NANOS_IN_A_SECOND) {
            throw new IOException("a time's nanoseconds are out of range");
        }
        return Instant.ofEpochSecond(seconds, nanos);
    }

    private static String readText(DataInputStream in) throws IOException {
        return UTF_8.newDecoder().decode(ByteBuffer.wrap(Frames.readFrame(in))).toString();
    }

    private static long readSigned(DataInputStream in) throws IOException {
        long zigzag = Frames.readVarint(in);
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }
}
