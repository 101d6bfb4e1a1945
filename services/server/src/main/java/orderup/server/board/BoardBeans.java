package orderup.server.board;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import orderup.contracts.EventCodec;
import orderup.contracts.Topics;
import orderup.messaging.inbox.DeadLetterEraser;
import orderup.messaging.inbox.Inbox;
import orderup.messaging.topics.ClusterMonitor;
import orderup.runtime.health.CheckResult;
import orderup.runtime.health.HealthCheck;
import orderup.server.stream.ScreenStreams;
import orderup.web.erasure.Eraser;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Creates the board's inbox, erasers, gauges and health check. */
@Configuration(proxyBeanMethods = false)
class BoardBeans {
    /** Erases recently closed orders from the board. They are only in this copy's memory, and in no table. */
    @Bean
    Eraser recentOrdersEraser(Board board) {
        return new Eraser() {
            @Override
            public String service() {
                return "server";
            }

            @Override
            public Set<String> erase(String restaurant, List<String> orderIds) {
                board.removeRecent(restaurant, orderIds);
                return Set.of();
            }
        };
    }

    @Bean
    Eraser serverDeadLetterEraser(JdbcClient db) {
        return new DeadLetterEraser("server", "dead_letters", db);
    }

    @Bean
    Inbox serverInbox(EventCodec codec, Board board, JdbcClient db, Clock clock) {
        return new Inbox("server", codec, board, db, clock);
    }

    @Bean
    HealthCheck boardCheck(
            Board board,
            BoardConsumer consumer,
            ScreenStreams streams,
            BoardLiveness liveness,
            ClusterMonitor cluster,
            MeterRegistry meters) {
        Gauge.builder("orderup.open.orders", board::countOpen)
                .description("Orders that are not yet served or cancelled")
                .register(meters);
        Gauge.builder("orderup.connected.screens", streams::countOpen)
                .description("Streams that are open to this process")
                .register(meters);
        Gauge.builder("orderup.board.live", () -> liveness.live() ? 1 : 0)
                .description("0 while the screens say that they may be out of date")
                .register(meters);
        return HealthCheck.of("server", "board", () -> {
            // Until the kitchen has created the topic, there are no events to catch up with.
            boolean loaded = consumer.restored()
                    && (consumer.caughtUp() || cluster.topic(Topics.ORDERS).isEmpty());
            boolean live = liveness.live();
            return (loaded
                            ? CheckResult.warningIf(!live, live ? "board.live" : "board.stale")
                            : CheckResult.down("board.loading"))
                    .with("openOrders", board.countOpen())
                    .with("screens", streams.countOpen());
        });
    }
}
