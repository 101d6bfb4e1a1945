package orderup.runtime.health;

import java.util.Set;
import java.util.function.Supplier;

/**
 * Declared as a bean, one thing that health, {@code orderup status} and the operations page report.
 *
 * @param shownFor the services in whose status it stands
 * @param neededBy those that are not ready while it is down
 * @param probe must answer from memory; a {@link HealthPollers} fetches whatever needs a server
 */
public record HealthCheck(String name, Set<String> shownFor, Set<String> neededBy, Supplier<CheckResult> probe) {
    public static final Set<String> SERVICES = Set.of("kitchen", "server", "ledger");

    /** A check of one service's own. */
    public static HealthCheck of(String service, String name, Supplier<CheckResult> probe) {
        return new HealthCheck(name, Set.of(service), Set.of(service), probe);
    }
}
