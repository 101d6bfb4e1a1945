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

/** The least that any bump can take: one durable commit, and then one hop through Kafka. */
final class LatencyFloor {
    private static final TopicPartition HOP = new TopicPartition("floor", 0);

    private final InfrastructureProcess.Running servers;

    LatencyFloor(InfrastructureProcess.Running servers) throws Exception {
        this.servers = servers;
        ScratchDatabase.execute(
                servers.jdbcUrl(),
                "CREATE TABLE floor (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, body text)");
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", servers.kafka()))) {
            admin.createTopics(List.of(new NewTopic(HOP.topic(), 1, (short) 1)))
                    .all()
                    .get();
        }
    }

    LatencyRecorder measure(Duration time) throws Exception {
        try (Connection connection = DriverManager.getConnection(servers.jdbcUrl());
                var insert = connection.prepareStatement("INSERT INTO floor (body) VALUES (?)");
                var producer = new KafkaProducer<>(
                        Map.of("bootstrap.servers", servers.kafka(), "linger.ms", 0),
                        new StringSerializer(),
                        new StringSerializer());
                var consumer = new KafkaConsumer<>(
                        Map.of("bootstrap.servers", servers.kafka()),
                        new StringDeserializer(),
                        new StringDeserializer())) {
            insert.setString(1, OrderCycleClient.ORDER);
            consumer.assign(List.of(HOP));
            consumer.seek(
                    HOP,
                    producer.send(new ProducerRecord<>(HOP.topic(), "first", ""))
                            .get()
                            .offset());
            consumer.poll(Duration.ofSeconds(10));
            var watch = new LatencyRecorder(time);
            ParallelTasks.sum(2, role -> {
                for (int tick = 0; role == 0 && tick < watch.ticks; tick++) {
                    watch.awaitTick(tick);
                    watch.expect(Integer.toString(tick), tick);
                    insert.executeUpdate();
                    var unused = producer.send(
                            new ProducerRecord<>(HOP.topic(), Integer.toString(tick), OrderCycleClient.ORDER));
                }
                for (int heard = 0, polls = 0; role == 1 && heard < watch.ticks && polls < watch.ticks + 10; polls++) {
                    for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofSeconds(1))) {
                        watch.arrived(record.key(), System.nanoTime());
                        heard++;
                    }
                }
                return 0;
            });
            watch.awaitAll(1);
            return watch;
        }
    }
}
