package orderup.server;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import orderup.contracts.Envelope;
import orderup.contracts.Item;
import orderup.contracts.ItemBuilder;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent.OrderPlaced;
import orderup.contracts.Pulse;
import orderup.contracts.Restaurant;
import orderup.contracts.Topics;
import orderup.contracts.format.Json;
import orderup.messaging.topics.ClusterMonitor;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import orderup.testkit.service.RunningService;
import orderup.testkit.service.StandInKitchen;
import orderup.testkit.service.StandInSignIn;
import org.jspecify.annotations.Nullable;

/** The server alone, started once for all tests of this module. Each test opens its own restaurant. */
public final class TestServer {
    private static final RunningService SERVICE =
            RunningService.start(ServerService.class, StandInSignIn.class, StandInKitchen.class);

    private TestServer() {}

    public static RunningService get() {
        return SERVICE;
    }

    public static StandInKitchen kitchen() {
        return SERVICE.bean(StandInKitchen.class);
    }

    /** The restaurant's API, called by an admin. */
    public static RestaurantClient clientOf(Restaurant restaurant) {
        return new RestaurantClient(SERVICE.admin(), restaurant.id());
    }

    /** A queued line of one dish. */
    public static ItemBuilder dish(String name) {
        return Item.builder(UUID.randomUUID().toString(), name, BigDecimal.ONE, BigDecimal.ONE, "kitchen")
                .queuedAt(now());
    }

    /** Places an order for table 4, for tests in which its number or its guest matters. */
    public static Order place(Restaurant restaurant, int number, @Nullable String guest, List<Item> items) {
        Instant now = now();
        return kitchen()
                .apply(
                        null,
                        new OrderPlaced(
                                restaurant.id(),
                                UUID.randomUUID().toString(),
                                number,
                                1,
                                now,
                                restaurant.businessDayAt(now),
                                restaurant.currency(),
                                null,
                                "4",
                                guest,
                                null,
                                null,
                                items,
                                "Linda"));
    }

    /** Sends one pulse, which says that an up-to-date board has reached this offset in every partition. */
    public static void pulse(long offset) {
        ClusterMonitor.Topic orders =
                SERVICE.bean(ClusterMonitor.class).topic(Topics.ORDERS).orElseThrow();
        var pulse = new Pulse(now(), orders.id(), Collections.nCopies(orders.partitions(), offset));
        TestInfrastructure.get()
                .produce(
                        Topics.PULSE,
                        new Envelope(
                                null,
                                Map.of(Envelope.CONTENT_TYPE, "application/json"),
                                Json.MAPPER.writeValueAsBytes(pulse)));
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
