package orderup.messaging.health;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import orderup.messaging.inbox.Inbox;
import orderup.messaging.topics.ClusterMonitor;
import orderup.messaging.topics.MonitoredConsumer;
import orderup.runtime.health.CheckResult;
import orderup.runtime.health.HealthCheck;
import orderup.runtime.health.HealthCheckGroup;
import orderup.runtime.health.HealthPollers;
import orderup.runtime.health.PolledValue;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Health checks and metrics for each consumer in this process: its lag, and its dead letters. */
@Configuration(proxyBeanMethods = false)
class ConsumerChecks {
    /** This is far more than arrives between two commits of a consumer that keeps up. */
    private static final long LAG_WARNING_THRESHOLD = 1_000;

    private final List<HealthCheck> checks = new ArrayList<>();

    ConsumerChecks(
            List<MonitoredConsumer> readers,
            List<Inbox> inboxes,
            ClusterMonitor cluster,
            HealthPollers pollers,
            MeterRegistry meters) {
        for (MonitoredConsumer reader : readers) {
            PolledValue<Long> lag = pollers.ofKafka(() -> cluster.lagOf(reader));
            lag.gauge(
                            "orderup.consumer.lag",
                            "Records on the topic that the consumer has yet to store",
                            Long::doubleValue)
                    .tag("consumer", reader.consumer())
                    .register(meters);
            Gauge.builder("orderup.consumer.failing", () -> reader.failing() ? 1 : 0)
                    .description("1 while the consumer cannot store a batch and keeps trying")
                    .tag("consumer", reader.consumer())
                    .register(meters);
            add(
                    reader.consumer(),
                    "lag",
                    () -> lag.evaluate(records -> CheckResult.warningIf(
                                    records > LAG_WARNING_THRESHOLD || (records > 0 && reader.failing()),
                                    records == 0 ? "lag.none" : reader.failing() ? "lag.stuck" : "lag.some")
                            .with("consumer", reader.consumer())
                            .with("lag", records)));
        }
        for (Inbox inbox : inboxes) {
            PolledValue<Long> dead = pollers.ofDatabase(inbox::countDead);
            dead.gauge("orderup.dead.letters", "Records that wait to be retried or discarded", Long::doubleValue)
                    .tag("consumer", inbox.consumer())
                    .register(meters);
            Gauge.builder("orderup.orders.held", () -> inbox.heldOrders().size())
                    .description("Orders that wait behind a dead letter or for a missing event")
                    .tag("consumer", inbox.consumer())
                    .register(meters);
            add(
                    inbox.consumer(),
                    "dead-letters",
                    () -> dead.evaluate(deadCount -> {
                        int held = inbox.heldOrders().size();
                        return CheckResult.warningIf(
                                        deadCount + held > 0, deadCount + held > 0 ? "dead.some" : "dead.none")
                                .with("consumer", inbox.consumer())
                                .with("deadLetters", deadCount)
                                .with("ordersHeld", held);
                    }));
        }
    }

    @Bean
    HealthCheckGroup checksOfConsumers() {
        return new HealthCheckGroup(checks);
    }

    private void add(String consumer, String suffix, Supplier<CheckResult> probe) {
        checks.add(HealthCheck.of(MonitoredConsumer.serviceOf(consumer), consumer + "-" + suffix, probe));
    }
}
