package orderup.runtime.health;

import java.util.concurrent.Callable;

/** Asks questions in the background. Each server has a thread of its own, so one that hangs blinds only its readings. */
public final class HealthPollers {
    private final HealthPoller database;
    private final HealthPoller kafka;

    HealthPollers(HealthPoller database, HealthPoller kafka) {
        this.database = database;
        this.kafka = kafka;
    }

    public <T> PolledValue<T> ofDatabase(Callable<T> question) {
        return database.add(question);
    }

    public <T> PolledValue<T> ofKafka(Callable<T> question) {
        return kafka.add(question);
    }
}
