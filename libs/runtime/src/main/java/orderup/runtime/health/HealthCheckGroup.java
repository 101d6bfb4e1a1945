package orderup.runtime.health;

import java.util.List;

/** Declared as a bean, adds health checks whose number is only known at start, such as one for each consumer. */
public record HealthCheckGroup(List<HealthCheck> checks) {}
