package orderup.runtime.health;

import java.util.Set;
import java.util.function.Supplier;

/**
 * Declared as a bean, one thing that health, {@code orderup status} and the operations page report.
 *
 * @param shownFor the services in whose status it stands
 * @param neededBy those that are not ready while it is down
 * @param look must answer from memory; a {@link HealthPollers} fetches whatever needs a server
 */
public record HealthCheck(String name, Set<String> shownFor, Set<String> neededBy, Supplier<CheckResult> look) {
    public static final Set<String> SERVICES = Set.of("kitchen", "server", "ledger");

    /** A check of one service's own. */
    public static HealthCheck of(String service, String name, Supplier<CheckResult> look) {
        return new HealthCheck(name, Set.of(service), Set.of(service), look);
    }
}
