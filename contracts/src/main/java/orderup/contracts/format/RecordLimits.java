package orderup.contracts.format;

import java.io.IOException;

/** The limits on one record, which are the same in every format. */
final class RecordLimits {
    static final int MAX_BYTES = 4 << 20;

    /** How deeply records and lists may be nested. */
    static final int MAX_DEPTH = 32;

    /**
     * This is far more than money or a quantity needs. Without a limit, arithmetic on 1e999999999 would take minutes.
     */
    static final int MAX_DIGITS = 40;

    private RecordLimits() {}

    static void checkSize(long bytes) throws IOException {
        if (bytes < 0 || bytes > MAX_BYTES) {
            throw tooLarge();
        }
    }

    static IOException tooLarge() {
        return new IOException("it is larger than " + (MAX_BYTES >> 20) + " MiB");
    }

    static int deeper(int depth) throws IOException {
        if (depth >= MAX_DEPTH) {
            throw new IOException("it is nested more than " + MAX_DEPTH + " deep");
        }
        return depth + 1;
    }
}
