package orderup.bench.speed;

import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The baseline for bump latency: one durable commit, followed by one message through Kafka. No bump can be faster. */
final class LatencyFloor {
    private static final TopicPartition PARTITION = new TopicPartition("floor", 0);

    private final InfrastructureProcess infrastructure;

    LatencyFloor(InfrastructureProcess infrastructure) throws Exception {
        this.infrastructure = infrastructure;
        Sql.execute(
                infrastructure.jdbcUrl(),
                "CREATE TABLE floor (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, body text)");
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", infrastructure.kafka()))) {
            admin.createTopics(List.of(new NewTopic(PARTITION.topic(), 1, (short) 1)))
                    .all()
                    .get();
        }
    }

    LatencyRecorder measure(Duration time) throws Exception {
        try (Connection connection = DriverManager.getConnection(infrastructure.jdbcUrl());
                var insert = connection.prepareStatement("INSERT INTO floor (body) VALUES (?)");
                var producer = new KafkaProducer<>(
                        Map.of("bootstrap.servers", infrastructure.kafka(), "linger.ms", 0),
                        new StringSerializer(),
                        new StringSerializer());
                var consumer = new KafkaConsumer<>(
                        Map.of("bootstrap.servers", infrastructure.kafka()),
                        new StringDeserializer(),
                        new StringDeserializer())) {
            insert.setString(1, OrderCycleClient.ORDER);
            consumer.assign(List.of(PARTITION));
            consumer.seek(
                    PARTITION,
                    producer.send(new ProducerRecord<>(PARTITION.topic(), "first", ""))
                            .get()
                            .offset());
            consumer.poll(Duration.ofSeconds(10));
            var latencies = new LatencyRecorder(time);
            ParallelTasks.sum(2, role -> {
                for (int tick = 0; role == 0 && tick < latencies.ticks; tick++) {
                    latencies.awaitTick(tick);
                    latencies.expect(Integer.toString(tick), tick);
                    insert.executeUpdate();
                    var unused = producer.send(
                            new ProducerRecord<>(PARTITION.topic(), Integer.toString(tick), OrderCycleClient.ORDER));
                }
                for (int received = 0, polls = 0;
                        role == 1 && received < latencies.ticks && polls < latencies.ticks + 10;
                        polls++) {
                    for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofSeconds(1))) {
                        latencies.arrived(record.key(), System.nanoTime());
                        received++;
                    }
                }
                return 0;
            });
            latencies.awaitArrivals(1);
            return latencies;
        }
    }
}
