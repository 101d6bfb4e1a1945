package orderup.messaging.inbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orderup.contracts.Envelope;
import orderup.contracts.Topics;
import orderup.contracts.format.Json;
import orderup.messaging.inbox.DeadLetter.State;
import orderup.messaging.topics.ConsumedRecord;
import orderup.runtime.db.SqlTimes;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.core.type.TypeReference;

/** One consumer's table of dead letters, in its own schema. */
final class DeadLetters {
    private static final int MAX_ORDER_ID_LENGTH = 200;
    private static final int MAX_REASON_LENGTH = 1_000;
    private static final TypeReference<LinkedHashMap<String, String>> HEADERS = new TypeReference<>() {};

    private final JdbcClient db;
    private final Clock clock;
    private final String table;

    DeadLetters(JdbcClient db, Clock clock, String consumer) {
        this.db = db;
        this.clock = clock;
        this.table = consumer.contains("-") ? consumer.replace("-", ".") + "_dead_letters" : consumer + ".dead_letters";
    }

    /**
     * The order id under which a record is stored. It can be stored whatever the record contains, and is empty if there
     * is none.
     */
    static String orderOf(ConsumedRecord record) {
        String orderId = record.envelope().orderId();
        return orderId == null || record.topic().equals(Topics.IMPORTS) ? "" : storable(orderId, MAX_ORDER_ID_LENGTH);
    }

    /** Returns false if the record is already there. */
    boolean add(ConsumedRecord record, State state, String reason) {
        Envelope envelope = record.envelope();
        String key = envelope.key();
        return sql("""
                        INSERT INTO %s (topic, topic_id, partition, position, order_id, key, headers, body, state, reason, at)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING
                        """)
                        .params(Arrays.asList(
                                record.topic(),
                                record.topicId(),
                                record.partition(),
                                record.offset(),
                                orderOf(record),
                                key == null ? null : key.getBytes(UTF_8),
                                Json.MAPPER.writeValueAsString(envelope.headers()),
                                envelope.body(),
                                state.name(),
                                storable(reason, MAX_REASON_LENGTH),
                                SqlTimes.sql(clock.instant())))
                        .update()
                == 1;
    }

    /** Does nothing if somebody else has changed the state since the dead letter was read. */
    void changeState(DeadLetter deadLetter, State state, String reason) {
        sql("UPDATE %s SET state = ?, reason = ? WHERE id = ? AND state = ?")
                .params(
                        state.name(),
                        storable(reason, MAX_REASON_LENGTH),
                        deadLetter.id(),
                        deadLetter.state().name())
                .update();
    }

    /** All stored records of an order, in any state, oldest first. */
    List<DeadLetter> of(String orderId) {
        return sql("SELECT * FROM %s WHERE order_id = ? ORDER BY id")
                .param(orderId)
                .query(DeadLetters::fromRow)
                .list();
    }

    Optional<DeadLetter> find(long id) {
        return sql("SELECT * FROM %s WHERE id = ?")
                .param(id)
                .query(DeadLetters::fromRow)
                .optional();
    }

    /** The dead and the parked records, oldest first. */
    List<DeadLetter> unresolved(long afterId, int limit) {
        return sql("SELECT * FROM %s WHERE state IN ('DEAD', 'PARKED') AND id > ? ORDER BY id LIMIT ?")
                .params(afterId, limit)
                .query(DeadLetters::fromRow)
                .list();
    }

    List<Long> idsIn(State state) {
        return sql("SELECT id FROM %s WHERE state = ? ORDER BY id")
                .param(state.name())
                .query((row, n) -> row.getLong(1))
                .list();
    }

    /** For each order that has dead or parked records, a value that changes whenever those records do. */
    Map<String, String> heldOrderFingerprints() {
        Map<String, String> orders = new HashMap<>();
        sql("""
                SELECT order_id, count(*) FILTER (WHERE state = 'DEAD') || '/' || count(*) || '/' || max(id)
                FROM %s WHERE state IN ('DEAD', 'PARKED') AND order_id <> '' GROUP BY order_id
                """).query(row -> {
            orders.put(row.getString(1), row.getString(2));
        });
        return orders;
    }

    long countDead() {
        return sql("SELECT count(*) FROM %s WHERE state = 'DEAD'")
                .query(Long.class)
                .single();
    }

    void deleteResolved(Duration olderThan) {
        sql("""
                DELETE FROM %1$s WHERE state IN ('APPLIED', 'DISCARDED') AND at < ?
                AND order_id NOT IN (SELECT order_id FROM %1$s WHERE state IN ('DEAD', 'PARKED') AND order_id <> '')
                """).param(SqlTimes.sql(clock.instant().minus(olderThan))).update();
    }

    private JdbcClient.StatementSpec sql(String template) {
        return db.sql(template.formatted(table));
    }

    private static DeadLetter fromRow(ResultSet row, int number) throws SQLException {
        byte[] key = row.getBytes("key");
        var envelope = new Envelope(
                key == null ? null : new String(key, UTF_8),
                Json.MAPPER.readValue(row.getString("headers"), HEADERS),
                row.getBytes("body"));
        String orderId = row.getString("order_id");
        return new DeadLetter(
                row.getLong("id"),
                State.valueOf(row.getString("state")),
                row.getString("reason"),
                orderId.isEmpty() ? null : orderId,
                SqlTimes.instant(row, "at"),
                new ConsumedRecord(
                        row.getString("topic"),
                        row.getString("topic_id"),
                        row.getInt("partition"),
                        row.getLong("position"),
                        envelope));
    }

    private static String storable(String text, int maxLength) {
        String cut = text.length() > maxLength ? text.substring(0, maxLength) : text;
        // Encoding and decoding replaces half of a surrogate pair, as the database would.
        return new String(cut.replace('\0', '?').getBytes(UTF_8), UTF_8);
    }
}
