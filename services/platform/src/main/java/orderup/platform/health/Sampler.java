package orderup.platform.health;

import java.util.concurrent.Callable;

/** Asks questions in the background. Each server has a thread of its own, so one that hangs blinds only its readings. */
public final class Sampler {
    private final Rounds database;
    private final Rounds kafka;

    Sampler(Rounds database, Rounds kafka) {
        this.database = database;
        this.kafka = kafka;
    }

    public <T> Reading<T> ofDatabase(Callable<T> question) {
        return database.add(question);
    }

    public <T> Reading<T> ofKafka(Callable<T> question) {
        return kafka.add(question);
    }
}
