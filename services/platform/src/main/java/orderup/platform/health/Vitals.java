package orderup.platform.health;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import orderup.platform.db.Schema;
import org.springframework.boot.availability.ApplicationAvailability;
import org.springframework.boot.availability.ReadinessState;
import org.springframework.context.MessageSource;
import org.springframework.stereotype.Component;

/** All the checks of this process, and what they mean for each service in it. */
@Component
class Vitals {
    private final List<Check> checks;
    private final List<String> services;
    private final ApplicationAvailability availability;
    private final MessageSource messages;

    Vitals(
            List<Check> declared,
            ConsumerChecks consumers,
            List<Schema> schemas,
            ApplicationAvailability availability,
            MessageSource messages) {
        this.checks = Stream.concat(declared.stream(), consumers.all().stream()).toList();
        this.services = schemas.stream()
                .map(Schema::name)
                .filter(Check.SERVICES::contains)
                .sorted()
                .toList();
        this.availability = availability;
        this.messages = messages;
    }

    List<Check> checks() {
        return checks;
    }

    /** The services that run in this process. */
    List<String> services() {
        return services;
    }

    /** Whether the service can do its job. */
    boolean ready(String service) {
        return availability.getReadinessState() == ReadinessState.ACCEPTING_TRAFFIC
                && checks.stream()
                        .filter(check -> check.neededBy().contains(service))
                        .noneMatch(check -> check.look().get().level() == Finding.Level.DOWN);
    }

    String inWords(Finding finding, Locale language) {
        return messages.getMessage(
                "findings." + finding.phrase(), finding.facts().values().toArray(), language);
    }
}
