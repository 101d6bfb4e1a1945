package orderup.runtime.health;

import java.util.List;

/** Health checks whose number is only known at start, such as one for each consumer. Declare it as a bean. */
public record HealthCheckGroup(List<HealthCheck> checks) {}
