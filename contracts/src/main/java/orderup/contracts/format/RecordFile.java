package orderup.contracts.format;

import java.io.BufferedOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads and writes a file one record at a time. It counts the records, and limits the size of each. */
final class RecordFile {
    /** A parser reads ahead, so some bytes of the neighbouring records count towards a record's size. */
    private static final int READ_AHEAD = 64 << 10;

    private RecordFile() {}

    /** Reads whatever comes before the first record. */
    interface Opener {
        Cursor open(InputStream in) throws IOException;
    }

    /** Returns the next record, or null after the last one. */
    interface Cursor {
        @Nullable
        Object next() throws IOException;
    }

    /** Returns one record's bytes, including any separator from the previous record. */
    interface RecordEncoder {
        byte[] bytes(Record value, boolean first) throws IOException;
    }

    static void write(
            Iterator<? extends Record> records, OutputStream out, byte[] head, RecordEncoder encoder, byte[] tail)
            throws IOException {
        var buffered = new BufferedOutputStream(out);
        buffered.write(head);
        for (long number = 1; records.hasNext(); number++) {
            Record value = records.next();
            byte[] bytes;
            try {
                bytes = encoder.bytes(value, number == 1);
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
        var limited = new SizeLimitedInput(in);
        Cursor cursor = null;
        for (long number = 1; ; number++) {
            T value;
            try {
                cursor = cursor == null ? opener.open(limited) : cursor;
                Object next = cursor.next();
                if (next == null) {
                    return;
                }
                value = Shape.checked(type.cast(next));
            } catch (IOException | RuntimeException e) {
                throw failure(number, limited.overLimit() ? RecordLimits.tooLarge() : e);
            }
            limited.bytes = 0;
            each.accept(value);
        }
    }

    private static IOException failure(long number, Exception e) {
        return new IOException("Record " + number + ": " + ErrorMessages.of(e), e);
    }

    private static final class SizeLimitedInput extends FilterInputStream {
        long bytes;

        SizeLimitedInput(InputStream in) {
            super(in);
        }

        boolean overLimit() {
            return bytes > RecordLimits.MAX_BYTES + READ_AHEAD;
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

        /** Does nothing. Parsers close their source, but this stream belongs to the caller. */
        @Override
        public void close() {}

        private void count(int more) throws IOException {
            bytes += more;
            if (overLimit()) {
                throw RecordLimits.tooLarge();
            }
        }
    }
}
