package orderup.server.webhooks;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import orderup.contracts.EventCodec;
import orderup.contracts.Topics;
import orderup.messaging.inbox.DeadLetterEraser;
import orderup.messaging.inbox.Inbox;
import orderup.messaging.topics.ClusterMonitor;
import orderup.messaging.topics.GroupConsumer;
import orderup.runtime.health.CheckResult;
import orderup.runtime.health.HealthCheck;
import orderup.runtime.health.HealthPollers;
import orderup.runtime.health.PolledValue;
import orderup.web.erasure.Eraser;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.kafka.core.ConsumerFactory;

/** Creates the webhooks' HTTP client, Kafka consumer, inbox, gauges and health check. */
@Configuration(proxyBeanMethods = false)
class WebhookBeans {
    private static final Duration CALL_TIMEOUT = Duration.ofSeconds(15);
    private static final Duration WARN_AFTER = Duration.ofMinutes(10);

    @Bean
    WebhookClient webhookClient(WebhookAddressGuard addressGuard, Clock clock) {
        return new WebhookClient(addressGuard, clock, CALL_TIMEOUT);
    }

    @Bean
    Inbox webhooksInbox(EventCodec codec, WebhookProjection projection, JdbcClient db, Clock clock) {
        return new Inbox("server-webhooks", codec, projection, db, clock);
    }

    @Bean
    Eraser webhooksDeadLetterEraser(JdbcClient db) {
        return new DeadLetterEraser("server", "webhooks_dead_letters", db);
    }

    @Bean
    GroupConsumer webhooksConsumer(
            Inbox webhooksInbox,
            WebhookProjection projection,
            ClusterMonitor cluster,
            ConsumerFactory<byte[], byte[]> consumers,
            JdbcClient db) {
        webhooksInbox.open();
        return new GroupConsumer(
                webhooksInbox.consumer(),
                Topics.ORDERS,
                batch -> webhooksInbox.accept(projection.withWebhooks(batch)),
                cluster,
                consumers,
                db);
    }

    @Bean
    HealthCheck webhooksCheck(DeliveryLog log, HealthPollers pollers, MeterRegistry meters) {
        PolledValue<DeliveryLog.DeliveryBacklog> backlog = pollers.ofDatabase(() -> log.backlog(null));
        backlog.gauge(
                        "orderup.webhook.pending",
                        "Webhook deliveries still to be made",
                        DeliveryLog.DeliveryBacklog::pending)
                .register(meters);
        backlog.gauge(
                        "orderup.webhook.failed",
                        "Webhook deliveries that were given up",
                        DeliveryLog.DeliveryBacklog::failed)
                .register(meters);
        backlog.gauge(
                        "orderup.webhook.age.seconds",
                        "How long the oldest pending delivery has waited",
                        DeliveryLog.DeliveryBacklog::oldestSeconds)
                .register(meters);
        return HealthCheck.of(
                "server",
                "webhooks",
                () -> backlog.evaluate(now -> CheckResult.warningIf(
                                now.failed() > 0 || now.oldestSeconds() > WARN_AFTER.toSeconds(),
                                now.pending() + now.failed() == 0 ? "webhooks.clear" : "webhooks.waiting")
                        .with("pending", now.pending())
                        .with("failed", now.failed())
                        .with("oldestSeconds", now.oldestSeconds())));
    }
}
