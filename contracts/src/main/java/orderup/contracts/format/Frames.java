package orderup.contracts.format;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Reads and writes frames. A frame is a length followed by that many bytes, and a file has one frame for each record.
 */
final class Frames {
    private static final byte[] NOTHING = {};

    private Frames() {}

    static void write(Format format, Iterator<? extends Record> records, OutputStream out) throws IOException {
        RecordFile.RecordEncoder framed = (value, first) -> {
            var bytes = new ByteArrayOutputStream();
            writeFrame(new DataOutputStream(bytes), format.encode(value));
            return bytes.toByteArray();
        };
        RecordFile.write(records, out, NOTHING, framed, NOTHING);
    }

    static <T extends Record> void read(Format format, InputStream in, Class<T> type, Consumer<T> each)
            throws IOException {
        RecordFile.read(in, type, each, source -> {
            var data = new DataInputStream(new BufferedInputStream(source));
            return () -> {
                data.mark(1);
                if (data.read() < 0) {
                    return null;
                }
                data.reset();
                return Objects.requireNonNull(format.decode(readFrame(data), type), "it is null");
            };
        });
    }

    static void writeFrame(DataOutput out, byte[] bytes) throws IOException {
        RecordLimits.checkSize(bytes.length);
        writeVarint(out, bytes.length);
        out.write(bytes);
    }

    /** Allocates memory only as the bytes arrive, so a false length cannot exhaust it. */
    static byte[] readFrame(DataInputStream in) throws IOException {
        long length = readVarint(in);
        RecordLimits.checkSize(length);
        byte[] bytes = in.readNBytes((int) length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return bytes;
    }

    /** Writes seven bits in each byte, the lowest bits first. A byte's top bit says that more bytes follow. */
    static void writeVarint(DataOutput out, long value) throws IOException {
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            out.writeByte((int) (rest & 0x7F) | 0x80);
            rest >>>= 7;
        }
        out.writeByte((int) rest);
    }

    static long readVarint(DataInput in) throws IOException {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = in.readUnsignedByte();
            if (shift == Long.SIZE - 1 && next > 1) {
                break;
            }
            value |= (next & 0x7FL) << shift;
            if (next < 0x80) {
                return value;
            }
        }
        throw new IOException("a number has more than 64 bits");
    }
}
