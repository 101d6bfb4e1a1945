package orderup.server.webhooks;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import orderup.contracts.EventCodec;
import orderup.contracts.Topics;
import orderup.platform.erasure.Eraser;
import orderup.platform.health.Check;
import orderup.platform.health.Finding;
import orderup.platform.health.Reading;
import orderup.platform.health.Sampler;
import orderup.platform.inbox.Inbox;
import orderup.platform.inbox.LetterEraser;
import orderup.platform.kafka.Cluster;
import orderup.platform.kafka.GroupReader;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.kafka.core.ConsumerFactory;

@Configuration(proxyBeanMethods = false)
class WebhookBeans {
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final Duration LATE = Duration.ofMinutes(10);

    @Bean
    Courier courier(Targets targets, Clock clock) {
        return new Courier(targets, clock, PATIENCE);
    }

    @Bean
    Inbox webhooksInbox(EventCodec codec, Intake intake, JdbcClient db, Clock clock) {
        return new Inbox("server-webhooks", codec, intake, db, clock);
    }

    @Bean
    Eraser webhooksLetterEraser(JdbcClient db) {
        return new LetterEraser("server", "webhooks_dead_letters", db);
    }

    @Bean
    GroupReader webhooksReader(
            Inbox webhooksInbox,
            Intake intake,
            Cluster cluster,
            ConsumerFactory<byte[], byte[]> consumers,
            JdbcClient db) {
        webhooksInbox.open();
        return new GroupReader(
                webhooksInbox.consumer(),
                Topics.ORDERS,
                batch -> webhooksInbox.accept(intake.ofInterest(batch)),
                cluster,
                consumers,
                db);
    }

    @Bean
    Check webhooksCheck(DeliveryLog log, Sampler sampler, MeterRegistry meters) {
        Reading<DeliveryLog.Backlog> backlog = sampler.ofDatabase(() -> log.backlog(null));
        backlog.gauge("orderup.webhook.pending", "Webhook deliveries still to be made", DeliveryLog.Backlog::pending)
                .register(meters);
        backlog.gauge("orderup.webhook.failed", "Webhook deliveries that were given up", DeliveryLog.Backlog::failed)
                .register(meters);
        backlog.gauge(
                        "orderup.webhook.age.seconds",
                        "How long the oldest pending delivery has waited",
                        DeliveryLog.Backlog::oldestSeconds)
                .register(meters);
        return Check.of(
                "server",
                "webhooks",
                () -> backlog.finding(now -> Finding.warningIf(
                                now.failed() > 0 || now.oldestSeconds() > LATE.toSeconds(),
                                now.pending() + now.failed() == 0 ? "webhooks.clear" : "webhooks.waiting")
                        .with("pending", now.pending())
                        .with("failed", now.failed())
                        .with("oldestSeconds", now.oldestSeconds())));
    }
}
