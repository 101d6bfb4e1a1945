package orderup.kitchen.outbox;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import orderup.contracts.Envelope;
import orderup.contracts.Topics;
import orderup.runtime.db.Migrations;
import orderup.runtime.db.SqlTimes;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;
import tools.jackson.dataformat.cbor.CBORMapper;

/**
 * The outbox of imported history. Its records are stored in small batches, called parcels. The relay sends a parcel
 * only when the outbox of live orders is empty, so an import of a million rows delays no order.
 */
@Repository
public class ImportOutbox {
    private static final int MAX_PARCEL_RECORDS = 500;
    private static final int MAX_PARCEL_BYTES = 500_000;
    private static final Duration RETENTION = Duration.ofDays(7);
    private static final Duration RETRY_DELAY = Duration.ofMinutes(1);
    private static final CBORMapper CBOR = new CBORMapper();

    private final JdbcClient db;

    private final Clock clock;
    private final Migrations migrations;

    ImportOutbox(JdbcClient db, Clock clock, Migrations migrations) {
        this.db = db;

        this.clock = clock;
        this.migrations = migrations;
    }

    record Parcel(long id, List<Outbox.OutboxRecord> entries) {}

    /** Queues one import's records in the caller's transaction. */
    public final class ParcelWriter {
        private final String importId;
        private final List<Envelope> buffered = new ArrayList<>();
        private int bytes;

        private ParcelWriter(String importId) {
            this.importId = importId;
        }

        public void add(Envelope envelope) {
            buffered.add(envelope);
            bytes += envelope.body().length;
            if (buffered.size() >= MAX_PARCEL_RECORDS || bytes >= MAX_PARCEL_BYTES) {
                flush();
            }
        }

        /** Call it after the last record. */
        public void flush() {
            if (!buffered.isEmpty()) {
                db.sql("INSERT INTO kitchen.parcels (import_id, due_at, body) VALUES (?, ?, ?)")
                        .params(importId, SqlTimes.sql(Instant.EPOCH), pack(buffered))
                        .update();
            }
            buffered.clear();
            bytes = 0;
        }
    }

    public ParcelWriter writer(String importId) {

        return new ParcelWriter(importId);
    }

    /** Deletes an import's records, whether they were sent or not. */
    public void drop(String importId) {
        db.sql("DELETE FROM kitchen.parcels WHERE import_id = ?")
                .param(importId)
                .update();
    }

    /**
     * The next parcel to send. It skips a locked one, such as one that is being deleted, so that the relay never waits.
     */
    Optional<Parcel> next() {
        return db.sql(
                        "SELECT id, body FROM kitchen.parcels WHERE sent_at IS NULL AND due_at <= ? ORDER BY id LIMIT 1 FOR UPDATE SKIP LOCKED")
                .param(SqlTimes.sql(clock.instant()))
                .query((row, n) -> new Parcel(row.getLong("id"), unpack(row.getBytes("body"))))
                .optional();
    }

    void markSent(Parcel parcel) {
        db.sql("UPDATE kitchen.parcels SET sent_at = ? WHERE id = ?")
                .params(SqlTimes.sql(clock.instant()), parcel.id())
                .update();
    }

    void postpone(Parcel parcel) {
        db.sql("UPDATE kitchen.parcels SET due_at = ? WHERE id = ?")
                .params(SqlTimes.sql(clock.instant().plus(RETRY_DELAY)), parcel.id())
                .update();
    }

    /**
     * Sends everything again to a new topic. The kitchen cannot know what the ledger has read, and the ledger ignores
     * repeats.
     */
    @EventListener
    void replay(TopicReplaced replaced) {
        if (replaced.topic().equals(Topics.IMPORTS)) {
            db.sql("UPDATE kitchen.parcels SET sent_at = NULL WHERE sent_at IS NOT NULL")
                    .update();
        }
    }

    @Scheduled(initialDelayString = "1m", fixedDelayString = "1h")
    void prune() {
        if (migrations.done()) {
            db.sql("DELETE FROM kitchen.parcels WHERE sent_at < ?")
                    .param(SqlTimes.sql(clock.instant().minus(RETENTION)))
                    .update();
        }
    }

    private static byte[] pack(List<Envelope> envelopes) {
        var bytes = new ByteArrayOutputStream();
        var deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            CBOR.writeValue(new DeflaterOutputStream(bytes, deflater, 8_192), envelopes);
            return bytes.toByteArray();
        } finally {
            deflater.end();
        }
    }

    private static List<Outbox.OutboxRecord> unpack(byte[] body) {
        return Stream.of(CBOR.readValue(new InflaterInputStream(new ByteArrayInputStream(body)), Envelope[].class))
                .map(envelope -> new Outbox.OutboxRecord(0, Topics.IMPORTS, String.valueOf(envelope.key()), envelope))
                .toList();
    }
}
