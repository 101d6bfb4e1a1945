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
 * The outbox of imported history. It is apart from that of live orders, and the relay takes one small parcel from it
 * only when the other is empty, so that a million rows hold up nobody.
 */
@Repository
public class Parcels {
    private static final int MOST_RECORDS = 500;
    private static final int MOST_BYTES = 500_000;
    private static final Duration KEPT = Duration.ofDays(7);
    private static final Duration AFTER_A_REFUSAL = Duration.ofMinutes(1);
    private static final CBORMapper CBOR = new CBORMapper();

    private final JdbcClient db;

    private final Clock clock;
    private final Migrations migrations;

    Parcels(JdbcClient db, Clock clock, Migrations migrations) {
        this.db = db;

        this.clock = clock;
        this.migrations = migrations;
    }

    record Parcel(long id, List<Outbox.Entry> entries) {}

    /** Queues one import's records in the caller's transaction. */
    public final class Packer {
        private final String importId;
        private final List<Envelope> held = new ArrayList<>();
        private int bytes;

        private Packer(String importId) {
            this.importId = importId;
        }

        public void add(Envelope envelope) {
            held.add(envelope);
            bytes += envelope.body().length;
            if (held.size() >= MOST_RECORDS || bytes >= MOST_BYTES) {
                flush();
            }
        }

        /** Call it after the last record. */
        public void flush() {
            if (!held.isEmpty()) {
                db.sql("INSERT INTO kitchen.parcels (import_id, due_at, body) VALUES (?, ?, ?)")
                        .params(importId, SqlTimes.sql(Instant.EPOCH), pack(held))
                        .update();
            }
            held.clear();
            bytes = 0;
        }
    }

    public Packer packer(String importId) {

        return new Packer(importId);
    }

    /** Forgets an import's records, sent or not. */
    public void drop(String importId) {
        db.sql("DELETE FROM kitchen.parcels WHERE import_id = ?")
                .param(importId)
                .update();
    }

    /** The relay never waits for a lock on a parcel, such as one that is being dropped. */
    Optional<Parcel> next() {
        return db.sql(
                        "SELECT id, body FROM kitchen.parcels WHERE sent_at IS NULL AND due_at <= ? ORDER BY id LIMIT 1 FOR UPDATE SKIP LOCKED")
                .param(SqlTimes.sql(clock.instant()))
                .query((row, n) -> new Parcel(row.getLong("id"), unpack(row.getBytes("body"))))
                .optional();
    }

    void sent(Parcel parcel) {
        db.sql("UPDATE kitchen.parcels SET sent_at = ? WHERE id = ?")
                .params(SqlTimes.sql(clock.instant()), parcel.id())
                .update();
    }

    void putOff(Parcel parcel) {
        db.sql("UPDATE kitchen.parcels SET due_at = ? WHERE id = ?")
                .params(SqlTimes.sql(clock.instant().plus(AFTER_A_REFUSAL)), parcel.id())
                .update();
    }

    /** The kitchen cannot know what the ledger has read, and the ledger passes over repeats. */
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
                    .param(SqlTimes.sql(clock.instant().minus(KEPT)))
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

    private static List<Outbox.Entry> unpack(byte[] body) {
        return Stream.of(CBOR.readValue(new InflaterInputStream(new ByteArrayInputStream(body)), Envelope[].class))
                .map(envelope -> new Outbox.Entry(0, Topics.IMPORTS, String.valueOf(envelope.key()), envelope))
                .toList();
    }
}
