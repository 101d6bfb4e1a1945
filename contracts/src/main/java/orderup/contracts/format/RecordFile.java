package orderup.contracts.format;

import java.io.BufferedOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Goes through a file a record at a time, counting the records and bounding the bytes of each. */
final class RecordFile {
    /** A parser reads ahead, so some of a record's neighbours count against it. */
    private static final int READ_AHEAD = 64 << 10;

    private RecordFile() {}

    /** Reads whatever comes before the first record. */
    interface Opener {
        Cursor open(InputStream in) throws IOException;
    }

    /** Gives the next record, or null after the last. */
    interface Cursor {
        @Nullable
        Object next() throws IOException;
    }

    /** Gives one record's bytes, with whatever sets it apart from the one before. */
    interface Entry {
        byte[] bytes(Record value, boolean first) throws IOException;
    }

    static void write(Iterator<? extends Record> records, OutputStream out, byte[] head, Entry entry, byte[] tail)
            throws IOException {
        var buffered = new BufferedOutputStream(out);
        buffered.write(head);
        for (long number = 1; records.hasNext(); number++) {
            Record value = records.next();
            byte[] bytes;
            try {
                bytes = entry.bytes(value, number == 1);
            } catch (IOException | RuntimeException e) {
                throw failure(number, e);
            }
            buffered.write(bytes);
        }
        buffered.write(tail);
        buffered.flush();
    }

    static <T extends Record> void read(InputStream in, Class<T> type, Consumer<T> each, Opener opener)
            throws IOException {
        var metered = new Metered(in);
        Cursor cursor = null;
        for (long number = 1; ; number++) {
            T value;
            try {
                cursor = cursor == null ? opener.open(metered) : cursor;
                Object next = cursor.next();
                if (next == null) {
                    return;
                }
                value = Shape.checked(type.cast(next));
            } catch (IOException | RuntimeException e) {
                throw failure(number, metered.spent() ? Limits.tooLarge() : e);
            }
            metered.bytes = 0;
            each.accept(value);
        }
    }

    private static IOException failure(long number, Exception e) {
        return new IOException("Record " + number + ": " + Reasons.of(e), e);
    }

    private static final class Metered extends FilterInputStream {
        long bytes;

        Metered(InputStream in) {
            super(in);
        }

        boolean spent() {
            return bytes > Limits.MAX_BYTES + READ_AHEAD;
        }

        @Override
        public int read() throws IOException {
            count(1);
            return in.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, Math.min(length, READ_AHEAD / 4));
            count(Math.max(read, 0));
            return read;
        }

        @Override
        public boolean markSupported() {
            return false;
        }

        /** Parsers close their source, and this one is the caller's. */
        @Override
        public void close() {}

        private void count(int more) throws IOException {
            bytes += more;
            if (spent()) {
                throw Limits.tooLarge();
            }
        }
    }
}
