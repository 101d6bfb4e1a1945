package orderup.kitchen.outbox;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import orderup.platform.db.Times;
import orderup.platform.health.Check;
import orderup.platform.health.Finding;
import orderup.platform.health.Reading;
import orderup.platform.health.Sampler;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Watches how much the outbox holds, and for how long. */
@Configuration(proxyBeanMethods = false)
class OutboxCheck {
    private static final long LATE_SECONDS = 10;

    private record Backlog(long pending, double ageSeconds) {}

    @Bean
    Check outboxBacklog(JdbcClient db, Clock clock, Sampler sampler, MeterRegistry meters) {
        Reading<Backlog> backlog = sampler.ofDatabase(
                () -> db.sql("SELECT count(*), greatest(0, extract(epoch FROM ? - min(at))) FROM kitchen.outbox")
                        .param(Times.sql(clock.instant()))
                        .query((row, n) -> new Backlog(row.getLong(1), row.getDouble(2)))
                        .single());
        backlog.gauge("orderup.outbox.pending", "Records that are committed but not yet on Kafka", Backlog::pending)
                .register(meters);
        backlog.gauge("orderup.outbox.age.seconds", "How long the oldest of them has waited", Backlog::ageSeconds)
                .register(meters);
        return Check.of(
                "kitchen",
                "outbox",
                () -> backlog.finding(now -> Finding.warningIf(
                                now.ageSeconds() > LATE_SECONDS, now.pending() == 0 ? "outbox.empty" : "outbox.waiting")
                        .with("pending", now.pending())
                        .with("ageSeconds", Math.round(now.ageSeconds()))));
    }
}
