package orderup.ledger.journal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.postgresql.util.ByteConverter;

/** Rows on their way through PostgreSQL's binary {@code COPY}, which it need not parse and we need not escape. */
final class BinaryCopyStream {
    private static final byte[] HEADER = "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(ISO_8859_1);
    private static final LocalDate FIRST_DAY = LocalDate.of(2000, 1, 1);
    private static final long FIRST_SECOND = FIRST_DAY.toEpochDay() * 86_400;

    private final CopyIn copy;
    private final ByteBuffer buffer = ByteBuffer.allocate(65_536).put(HEADER);

    /** @param into a table, with its columns in brackets */
    BinaryCopyStream(Connection connection, String into) throws SQLException {
        copy = connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyIn("COPY " + into + " FROM STDIN (FORMAT binary)");
    }

    void row(int columns) throws SQLException {
        room(Short.BYTES).putShort((short) columns);
    }

    /** The value's class must be the one that goes with the column's type. */
    void value(@Nullable Object value) throws SQLException {
        if (value == null) {
            room(4).putInt(-1);
        } else if (value instanceof String text) {
            bytes(text.getBytes(UTF_8));
        } else if (value instanceof byte[] utf8) {
            bytes(utf8);
        } else if (value instanceof Integer number) {
            room(8).putInt(4).putInt(number);
        } else if (value instanceof BigDecimal number) {
            bytes(ByteConverter.numeric(number));
        } else if (value instanceof Instant time) {
            room(12).putInt(8)
                    .putLong((time.getEpochSecond() - FIRST_SECOND) * 1_000_000
                            + (long) Math.rint(time.getNano() / 1e3));
        } else if (value instanceof LocalDate day) {
            room(8).putInt(4).putInt((int) (day.toEpochDay() - FIRST_DAY.toEpochDay()));
        } else {
            room(12).putInt(8).putDouble((Double) value);
        }
    }

    void end() throws SQLException {
        row(-1);
        flush();
        copy.endCopy();
    }

    /** Until a copy is over, the driver makes every other use of the connection wait, even a rollback. */
    void cancelUnlessEnded() throws SQLException {
        if (copy.isActive()) {
            copy.cancelCopy();
        }
    }

    private void bytes(byte[] bytes) throws SQLException {
        room(4).putInt(bytes.length);
        if (bytes.length > buffer.capacity()) {
            flush();
            copy.writeToCopy(bytes, 0, bytes.length);
        } else {
            room(bytes.length).put(bytes);
        }
    }

    private ByteBuffer room(int bytes) throws SQLException {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }

    private void flush() throws SQLException {
        copy.writeToCopy(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
