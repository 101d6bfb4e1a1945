package orderup.system.operating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.sql.DataSource;
import orderup.contracts.Topics;
import orderup.messaging.topics.ExpiredRecords;
import orderup.runtime.db.LongTransactions;
import orderup.system.AllServices;
import orderup.testkit.Concurrently;
import orderup.testkit.TestDatabases;
import orderup.testkit.TestInfrastructure;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Checks the settings that Order Up gives PostgreSQL and Kafka where their defaults would lose data or wait forever.
 */
class InfrastructureSettingsIT {
    private final JdbcTemplate db = AllServices.bean(JdbcTemplate.class);
    private final TransactionTemplate transaction = AllServices.bean(TransactionTemplate.class);

    @Test
    void onlyLongWorkMayKeepATransactionWaiting() {
        Function<Runnable, String> timeoutsAfter = work -> transaction.execute(status -> {
            work.run();
            return setting("idle_in_transaction_session_timeout") + ", "
                    + db.execute((ConnectionCallback<Integer>) Connection::getNetworkTimeout);
        });

        assertThat(timeoutsAfter.apply(AllServices.bean(LongTransactions.class)::allow))
                .isEqualTo("6h, 21600000");
        assertThat(Concurrently.times(12, n -> timeoutsAfter.apply(() -> {}))).containsOnly("10s, 30000");
    }

    @Test
    void commitsAreSyncedEvenIfTheDatabaseIsSetNotTo() {
        String url = TestDatabases.empty();
        TestDatabases.client(url)
                .sql("ALTER ROLE CURRENT_USER SET synchronous_commit = off")
                .update();
        try (var pool = new HikariDataSource()) {
            pool.setJdbcUrl(url);
            pool.setMaximumPoolSize(1);
            pool.setConnectionInitSql(AllServices.bean(HikariDataSource.class).getConnectionInitSql());

            String show = "SHOW synchronous_commit";
            assertThat(TestDatabases.client(url).sql(show).query(String.class).single())
                    .isEqualTo("off");
            assertThat(JdbcClient.create(pool).sql(show).query(String.class).single())
                    .isEqualTo("on");
        }
    }

    @Test
    void aConnectionThatRefusesWritesIsGivenUp() throws SQLException {
        try (Connection connection = AllServices.bean(DataSource.class).getConnection();
                var sql = connection.createStatement()) {
            sql.execute("SET default_transaction_read_only = on");

            assertThatThrownBy(() -> sql.execute("DELETE FROM kitchen.outbox WHERE false"))
                    .hasMessageContaining("read-only");
            assertThat(connection.isClosed()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {Topics.ORDERS, Topics.IMPORTS})
    void eventsAreNeitherCompactedNorRefusedForTheirTime(String topic) throws Exception {
        AllServices.newRestaurant();

        assertThat(TestInfrastructure.get().settings(topic))
                .containsEntry("cleanup.policy", "delete")
                .containsEntry("message.timestamp.type", "LogAppendTime");
    }

    @Test
    void aReaderWhosePlaceHasExpiredIsToldHowMuchItMissed() throws Exception {
        Map<String, Object> kafka =
                Map.of("bootstrap.servers", TestInfrastructure.get().kafka());
        var partition = new TopicPartition("expiring", 0);
        try (Admin admin = TestInfrastructure.get().admin();
                var producer = new KafkaProducer<>(kafka, new ByteArraySerializer(), new ByteArraySerializer());
                var consumer = new KafkaConsumer<>(kafka, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            admin.createTopics(List.of(new NewTopic(partition.topic(), 1, (short) 1)))
                    .all()
                    .get();
            for (int n = 0; n < 8; n++) {
                producer.send(new ProducerRecord<>(partition.topic(), new byte[1]))
                        .get();
            }
            admin.deleteRecords(Map.of(partition, RecordsToDelete.beforeOffset(5)))
                    .all()
                    .get();

            assertThat(ExpiredRecords.warning("Tina", consumer, Map.of(partition, 2L)))
                    .contains("Tina was away for longer than Kafka keeps events, and has missed 3.");
            assertThat(ExpiredRecords.warning("Tina", consumer, Map.of(partition, 5L)))
                    .isEmpty();
        }
    }

    private String setting(String name) {
        return db.queryForObject("SELECT current_setting(?)", String.class, name);
    }
}
