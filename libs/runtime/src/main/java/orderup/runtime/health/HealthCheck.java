package orderup.runtime.health;

import java.util.Set;
import java.util.function.Supplier;

/**
 * One thing that the health endpoint, {@code orderup status} and the operations page report. Declare it as a bean.
 *
 * @param shownFor the services whose status lists this check
 * @param neededBy the services that are not ready while this check is down
 * @param probe must answer from memory. Use {@link HealthPollers} for values that come from Kafka or the database.
 */
public record HealthCheck(String name, Set<String> shownFor, Set<String> neededBy, Supplier<CheckResult> probe) {
    public static final Set<String> SERVICES = Set.of("kitchen", "server", "ledger");

    /** A check that concerns only one service. */
    public static HealthCheck of(String service, String name, Supplier<CheckResult> probe) {
        return new HealthCheck(name, Set.of(service), Set.of(service), probe);
    }
}
