package orderup.runtime.health;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.Status;
import org.springframework.boot.health.registry.HealthContributorRegistry;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Shows the vitals at {@code /actuator/health}. */
@Configuration(proxyBeanMethods = false)
class ActuatorHealth {
    /** Spring leaves a status that it does not know out of the overall one, so a warning takes no process out of service. */
    private static final Status WARNING = new Status("WARNING");

    /** Readiness. A process with several services is ready while any is, or Kafka's absence would close the kitchen. */
    @Bean
    HealthIndicator services(ProcessHealth vitals, MeterRegistry meters) {
        vitals.services()
                .forEach(service -> Gauge.builder("orderup.ready", () -> vitals.ready(service) ? 1 : 0)
                        .description("1 if the service can do its job")
                        .tag("service", service)
                        .register(meters));
        return () -> {
            Map<String, String> each = new TreeMap<>();
            vitals.services().forEach(service -> each.put(service, vitals.ready(service) ? "ready" : "not ready"));
            return (each.containsValue("ready") ? Health.up() : Health.outOfService())
                    .withDetails(each)
                    .build();
        };
    }

    @Bean
    SmartInitializingSingleton checksInHealth(ProcessHealth vitals, HealthContributorRegistry registry) {
        return () -> vitals.checks()
                .forEach(check -> registry.registerContributor(check.name(), (HealthIndicator)
                        () -> health(check.probe().get(), vitals)));
    }

    private static Health health(CheckResult finding, ProcessHealth vitals) {
        Status status = switch (finding.level()) {
            case OK -> Status.UP;
            case UNKNOWN -> Status.UNKNOWN;
            case WARNING -> WARNING;
            case DOWN -> Status.DOWN;
        };
        return Health.status(status)
                .withDetail("message", vitals.describe(finding, Locale.ENGLISH))
                .withDetails(finding.facts())
                .build();
    }
}
