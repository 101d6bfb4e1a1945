package orderup.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import orderup.contracts.Envelope;
import orderup.contracts.Topics;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.SimpleJdbcInsert;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * Two baselines for the ledger, which only store each event. One uses {@code COPY}, the fastest way. The other inserts
 * one row at a time, as a tutorial would.
 */
public final class BaselineConsumers {
    private BaselineConsumers() {}

    private interface BatchWriter {
        void write(ConsumerRecords<byte[], byte[]> records) throws Exception;
    }

    /** The arguments are {@code copy} or {@code tutorial}, the broker's address, a consumer group and a JDBC URL. */
    public static void main(String[] arguments) throws Exception {
        boolean copy = arguments[0].equals("copy");
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                arguments[1],
                "group.id",
                arguments[2],
                "auto.offset.reset",
                "earliest",
                "enable.auto.commit",
                false,
                "max.poll.records",
                copy ? 5_000 : 500,
                "receive.buffer.bytes",
                -1);
        try (Connection connection = DriverManager.getConnection(arguments[3]);
                var consumer =
                        new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            BatchWriter writer = copy ? copy(connection) : rowByRow(connection);
            consumer.subscribe(List.of(Topics.ORDERS));
            while (true) {
                ConsumerRecords<byte[], byte[]> records = consumer.poll(Duration.ofSeconds(1));
                if (!records.isEmpty()) {
                    writer.write(records);
                    consumer.commitAsync();
                }
            }
        }
    }

    /** This writer does not parse the events, and would fail on a duplicate. */
    private static BatchWriter copy(Connection connection) {
        return records -> {
            var rows = new StringBuilder();
            for (ConsumerRecord<byte[], byte[]> record : records) {
                rows.append(header(record, Envelope.SUBJECT))
                        .append('\t')
                        .append(header(record, Envelope.ORDER_VERSION))
                        .append('\t')
                        .append(header(record, Envelope.TYPE))
                        .append('\t')
                        .append(new String(record.value(), UTF_8).replace("\\", "\\\\"))
                        .append('\n');
            }
            connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn(
                            "COPY events FROM STDIN",
                            new ByteArrayInputStream(rows.toString().getBytes(UTF_8)));
        };
    }

    private static BatchWriter rowByRow(Connection connection) {
        var insert = new SimpleJdbcInsert(new SingleConnectionDataSource(connection, true)).withTableName("events");
        return records -> records.forEach(record -> insert.execute(Map.of(
                "order_id", header(record, Envelope.SUBJECT),
                "version", Integer.valueOf(header(record, Envelope.ORDER_VERSION)),
                "type", header(record, Envelope.TYPE),
                "event", new String(record.value(), UTF_8))));
    }

    private static String header(ConsumerRecord<byte[], byte[]> record, String name) {
        return new String(record.headers().lastHeader(name).value(), UTF_8);
    }
}
