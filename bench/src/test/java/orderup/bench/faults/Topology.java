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

/** The processes of a fault run: how to reach them, and which faults can be injected into them. */
interface Topology extends AutoCloseable {
    List<Http> kitchens();

    List<Http> servers();

    List<Http> ledgers();

    String kafka();

    /** The faults that are injected repeatedly, by name. */
    Map<String, FaultInjection.FaultAction> faults(Random random);

    /** The faults that take minutes. A long run injects each of them once. */
    Map<String, FaultInjection.FaultAction> longFaults(Duration outage);

    @Override
    void close() throws IOException;

    /** Sets a node's clock back, and checks in the Date header of its responses that this had an effect. */
    static void stepClockBack(OrderUpNode node) throws IOException {
        node.stepClockBack();
        var http = new Http(node.local().url(), node.local().token());
        eventually(() -> {
            Instant shown = ZonedDateTime.parse(
                            http.get("/actuator/health/liveness").header("Date"), DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant();
            assertThat(Duration.between(shown, Instant.now())
                            .minus(node.clockOffset())
                            .abs())
                    .isLessThan(Duration.ofMinutes(1));
        });
    }
}
