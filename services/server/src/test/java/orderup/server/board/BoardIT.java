package orderup.server.board;

import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.each;
import static orderup.testkit.service.StandInKitchen.burger;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import orderup.contracts.EventCodec;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent.OrderRushed;
import orderup.contracts.Restaurant;
import orderup.contracts.format.Json;
import orderup.messaging.inbox.Inbox;
import orderup.messaging.inbox.Projection;
import orderup.messaging.topics.ClusterMonitor;
import orderup.server.TestServer;
import orderup.server.stream.ScreenUpdates;
import orderup.testkit.RestaurantClient;
import orderup.testkit.service.RunningService;
import orderup.testkit.service.StandInKitchen;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.kafka.core.ConsumerFactory;
import tools.jackson.databind.JsonNode;

class BoardIT {
    private final RunningService server = TestServer.get();
    private final StandInKitchen kitchen = TestServer.kitchen();
    private final Restaurant restaurant = kitchen.openRestaurant();
    private final RestaurantClient client = TestServer.clientOf(restaurant);

    @Test
    void theBoardListsItsOwnRestaurantsOrdersOldestFirstUntilTheyAreServed() {
        kitchen.place(kitchen.openRestaurant(), burger());
        Order first = kitchen.place(restaurant, burger());
        Order second = kitchen.place(restaurant, burger());
        eventually(() -> assertThat(each(client.board(), "id")).containsExactly(first.id(), second.id()));

        kitchen.serve(kitchen.cook(first));

        eventually(() -> assertThat(each(client.board(), "id")).containsExactly(second.id()));
    }

    @Test
    void anOrderIsFlaggedWhileOneOfItsEventsIsMissing() {
        Order order = kitchen.place(restaurant, burger());

        kitchen.publish(rushed(order, 3));
        eventually(() ->
                assertThat(client.board().path(0).path("flagged").asBoolean()).isTrue());

        kitchen.publish(rushed(order, 2));
        eventually(() -> {
            JsonNode shown = client.board().path(0);
            assertThat(shown.path("version").asInt()).isEqualTo(3);
            assertThat(shown.path("flagged").asBoolean()).isFalse();
        });
    }

    @Test
    void anotherCopyStartsFromTheCheckpointAndReadsOnlyLaterEvents() {
        Order earlier = kitchen.place(restaurant, burger());
        BoardConsumer running = server.bean(BoardConsumer.class);
        eventually(() ->
                assertThat(server.bean(ClusterMonitor.class).lagOf(running)).isZero());
        running.saveCheckpoint();
        byte[] stored = server.bean(JdbcClient.class)
                .sql("SELECT body FROM server.checkpoint")
                .query(byte[].class)
                .single();
        assertThat(Json.MAPPER.readTree(stored).propertyNames())
                .containsExactlyInAnyOrder("bookmark", "waiting", "board");

        var board = new Board(server.bean(ScreenUpdates.class), server.bean(BoardMetrics.class));
        List<String> read = new CopyOnWriteArrayList<>();
        BoardConsumer copy = newConsumer(board, batch -> {
            batch.forEach(event -> read.add(event.orderId()));
            return List.of();
        });
        copy.start();
        copy.begin();
        try {
            eventually(() -> assertThat(copy.caughtUp()).isTrue());
            Order later = kitchen.place(restaurant, burger());

            eventually(() -> assertThat(read).contains(later.id()).doesNotContain(earlier.id()));
            assertThat(board.ordersOf(restaurant.id())).map(Order::id).containsExactly(earlier.id());
        } finally {
            copy.stop();
        }
    }

    /** A consumer that loads the checkpoint into the board, and gives the events that it reads to the projection. */
    @SuppressWarnings("unchecked") // A bean cannot be looked up by its type arguments.
    private BoardConsumer newConsumer(Board board, Projection projection) {
        JdbcClient db = server.bean(JdbcClient.class);
        var inbox = new Inbox("server", server.bean(EventCodec.class), projection, db, Clock.systemUTC());
        return new BoardConsumer(
                board, inbox, server.bean(ClusterMonitor.class), server.bean(ConsumerFactory.class), db);
    }

    private static OrderRushed rushed(Order order, int version) {
        return new OrderRushed(
                order.restaurant(), order.id(), order.number(), version, Instant.now(), "4", "Linda", null);
    }
}
