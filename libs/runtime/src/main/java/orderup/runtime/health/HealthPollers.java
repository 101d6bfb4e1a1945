package orderup.runtime.health;

import java.util.concurrent.Callable;

/**
 * Polls values in the background. The database and Kafka each have a thread of their own, so that if one hangs, only
 * its own values become unknown.
 */
public final class HealthPollers {
    private final HealthPoller database;
    private final HealthPoller kafka;

    HealthPollers(HealthPoller database, HealthPoller kafka) {
        this.database = database;
        this.kafka = kafka;
    }

    public <T> PolledValue<T> ofDatabase(Callable<T> query) {
        return database.add(query);
    }

    public <T> PolledValue<T> ofKafka(Callable<T> query) {
        return kafka.add(query);
    }
}
