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

@Configuration(proxyBeanMethods = false)
class BoardBeans {
    /** Only this copy's memory, which no table holds. */
    @Bean
    Eraser recentOrdersEraser(Board board) {
        return new Eraser() {
            @Override
            public String service() {
                return "server";
            }

            @Override
            public Set<String> erase(String restaurant, List<String> orderIds) {
                board.forget(restaurant, orderIds);
                return Set.of();
            }
        };
    }

    @Bean
    Eraser serverLetterEraser(JdbcClient db) {
        return new DeadLetterEraser("server", "dead_letters", db);
    }

    @Bean
    Inbox serverInbox(EventCodec codec, Board board, JdbcClient db, Clock clock) {
        return new Inbox("server", codec, board, db, clock);
    }

    @Bean
    HealthCheck boardCheck(
            Board board,
            BoardConsumer feed,
            ScreenStreams screens,
            BoardLiveness liveness,
            ClusterMonitor cluster,
            MeterRegistry meters) {
        Gauge.builder("orderup.open.orders", board::countOpen)
                .description("Orders that are not yet served or cancelled")
                .register(meters);
        Gauge.builder("orderup.connected.screens", screens::count)
                .description("Streams that are open to this process")
                .register(meters);
        Gauge.builder("orderup.board.live", () -> liveness.live() ? 1 : 0)
                .description("0 while the screens say that they may be out of date")
                .register(meters);
        return HealthCheck.of("server", "board", () -> {
            // Before the kitchen has made the topic, there is nothing to catch up with.
            boolean loaded = feed.restored()
                    && (feed.caughtUp() || cluster.topic(Topics.ORDERS).isEmpty());
            boolean live = liveness.live();
            return (loaded
                            ? CheckResult.warningIf(!live, live ? "board.live" : "board.stale")
                            : CheckResult.down("board.loading"))
                    .with("openOrders", board.countOpen())
                    .with("screens", screens.count());
        });
    }
}
