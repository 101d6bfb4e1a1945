package orderup.bench.faults;

import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import orderup.testkit.Http;

/** Running processes, the ways in to them, and what can be done to them. */
interface Topology extends AutoCloseable {
    List<Http> kitchens();

    List<Http> servers();

    List<Http> ledgers();

    String kafka();

    /** The faults that are dealt again and again, by name. */
    Map<String, FaultInjection.Act> faults(Random random);

    /** The faults that take minutes, and are dealt once in a long run. */
    Map<String, FaultInjection.Act> longFaults(Duration outage);

    @Override
    void close() throws IOException;

    /** Steps a node's clock back, and sees in its answers that the step took. */
    static void stepClockBack(OrderUpNode node) throws IOException {
        node.stepClockBack();
        var http = new Http(node.local().url(), node.local().token());
        eventually(() -> {
            Instant shown = ZonedDateTime.parse(
                            http.get("/actuator/health/liveness").header("Date"), DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant();
            assertThat(Duration.between(shown, Instant.now())
                            .minus(node.behind())
                            .abs())
                    .isLessThan(Duration.ofMinutes(1));
        });
    }
}
