package orderup.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import orderup.contracts.Envelope;
import orderup.contracts.Topics;
import orderup.messaging.topics.ConsumedRecord;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** A real Kafka and a real PostgreSQL, started once: in containers where Docker runs, and embedded elsewhere. */
public record TestInfrastructure(String kafka, String jdbcUrl) {
    private static final class InfrastructureHolder {
        static final TestInfrastructure INSTANCE =
                DockerClientFactory.instance().isDockerAvailable() ? inContainers() : embedded();
    }

    public static TestInfrastructure get() {
        return InfrastructureHolder.INSTANCE;
    }

    private static TestInfrastructure inContainers() {
        var kafka = new KafkaContainer("apache/kafka:4.4.0").withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false");
        var postgres = new PostgreSQLContainer("postgres:18");
        kafka.start();
        postgres.start();
        postgres.withUrlParam("user", postgres.getUsername()).withUrlParam("password", postgres.getPassword());
        return new TestInfrastructure(kafka.getBootstrapServers(), postgres.getJdbcUrl());
    }

    private static TestInfrastructure embedded() {
        EmbeddedInfrastructure embedded = EmbeddedInfrastructure.start();
        return new TestInfrastructure(embedded.kafka(), embedded.jdbcUrl());
    }

    public JdbcClient db() {
        return JdbcClient.create(new DriverManagerDataSource(jdbcUrl));
    }

    public Admin admin() {
        return Admin.create(Map.of("bootstrap.servers", kafka));
    }

    /** The settings that were set on the topic itself, without those that it inherits from the broker. */
    public Map<String, String> settings(String topic) throws InterruptedException, ExecutionException {
        var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        try (Admin admin = admin()) {
            return Objects.requireNonNull(
                            admin.describeConfigs(List.of(resource)).all().get().get(resource))
                    .entries()
                    .stream()
                    .filter(entry -> entry.source() == ConfigEntry.ConfigSource.DYNAMIC_TOPIC_CONFIG)
                    .collect(Collectors.toMap(ConfigEntry::name, ConfigEntry::value));
        }
    }

    /** Writes to the orders topic as an outside program would. */
    public void produce(Envelope... envelopes) {
        produce(Topics.ORDERS, envelopes);
    }

    public void produce(String topic, Envelope... envelopes) {
        try (var producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", kafka), new ByteArraySerializer(), new ByteArraySerializer())) {
            for (Envelope envelope : envelopes) {
                var record = new ProducerRecord<>(
                        topic, envelope.key() == null ? null : envelope.key().getBytes(UTF_8), envelope.body());
                envelope.headers().forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
                producer.send(record).get();
            }
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    /** All of a restaurant's records on a topic. */
    public List<ConsumerRecord<byte[], byte[]>> records(String topic, String restaurant) {
        try (var consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", kafka, "fetch.max.wait.ms", 10),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
            while (partitions.stream()
                    .anyMatch(partition -> consumer.position(partition) < ends.getOrDefault(partition, 0L))) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            }
            return records.stream()
                    .filter(record ->
                            restaurant.equals(ConsumedRecord.envelope(record).restaurant()))
                    .toList();
        }
    }
}
