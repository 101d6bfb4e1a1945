package orderup.runtime.health;

import io.micrometer.core.instrument.Gauge;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The last answer to a question that is asked in the background. An old answer counts as none. */
public final class PolledValue<T> {
    private final Callable<T> question;
    private volatile @Nullable Answer<T> last;

    private record Answer<T>(T value, long goodUntil) {}

    PolledValue(Callable<T> question) {
        this.question = question;
    }

    void take(Duration goodFor) throws Exception {
        boolean answered = false;
        try {
            last = new Answer<>(question.call(), System.nanoTime() + goodFor.toNanos());
            answered = true;
        } finally {
            if (!answered) {
                last = null;
            }
        }
    }

    Optional<T> value() {
        Answer<T> answer = last;
        return answer != null && answer.goodUntil() - System.nanoTime() > 0
                ? Optional.of(answer.value())
                : Optional.empty();
    }

    public CheckResult evaluate(Function<T, CheckResult> judge) {
        return value().map(judge).orElse(CheckResult.UNKNOWN);
    }

    /** A gauge that is NaN while there is no answer, because a stale zero would look like good news. */
    public Gauge.Builder<?> gauge(String name, String description, ToDoubleFunction<T> figure) {
        return Gauge.builder(name, () -> value().map(figure::applyAsDouble).orElse(Double.NaN))
                .description(description);
    }
}
