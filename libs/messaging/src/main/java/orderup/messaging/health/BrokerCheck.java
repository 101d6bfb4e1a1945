package orderup.messaging.health;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Set;
import orderup.messaging.topics.ClusterMonitor;
import orderup.runtime.health.CheckResult;
import orderup.runtime.health.HealthCheck;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

/** Reports whether Kafka is reachable. */
@Configuration(proxyBeanMethods = false)
class BrokerCheck {
    /** The kitchen stays ready without Kafka, because its outbox keeps the events in the meantime. */
    @Bean
    @Order(2)
    HealthCheck brokerReachable(
            ClusterMonitor cluster, @Value("${spring.kafka.bootstrap-servers}") String address, MeterRegistry meters) {
        Gauge.builder("orderup.broker.up", () -> cluster.reachable() ? 1 : 0)
                .description("1 if Kafka answers")
                .register(meters);
        return new HealthCheck(
                "broker",
                HealthCheck.SERVICES,
                Set.of("server", "ledger"),
                () -> (cluster.reachable() ? CheckResult.ok("broker.up") : CheckResult.down("broker.down"))
                        .with("address", address));
    }
}
