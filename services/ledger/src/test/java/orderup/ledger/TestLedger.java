package orderup.ledger;

import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import orderup.contracts.Envelope;
import orderup.contracts.ImportEvent;
import orderup.contracts.ImportEvent.ImportWithdrawn;
import orderup.contracts.ImportEvent.OrderImported;
import orderup.contracts.ImportEvent.RefundImported;
import orderup.contracts.Order;
import orderup.contracts.Restaurant;
import orderup.contracts.Sale;
import orderup.contracts.SoldItem;
import orderup.contracts.Topics;
import orderup.contracts.format.Json;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import orderup.testkit.service.RunningService;
import orderup.testkit.service.StandInKitchen;
import orderup.testkit.service.StandInSignIn;
import tools.jackson.databind.JsonNode;

/** The ledger alone, started once for all the tests of this module. The tests write its events to the topics. */
public final class TestLedger {
    public static final RunningService SERVICE =
            RunningService.start(LedgerService.class, StandInSignIn.class, StandInKitchen.class);
    public static final StandInKitchen KITCHEN = SERVICE.bean(StandInKitchen.class);

    private static final AtomicInteger IMPORTS = new AtomicInteger();

    private TestLedger() {}

    public static RestaurantClient newRestaurant() {
        return client(KITCHEN.openRestaurant());
    }

    public static RestaurantClient client(Restaurant restaurant) {
        return new RestaurantClient(SERVICE.admin(), restaurant.id());
    }

    /** Returns the ledger's record of a live order, once it has reached the order's version. */
    public static JsonNode recorded(Order order) {
        return new RestaurantClient(SERVICE.admin(), order.restaurant()).recorded(Json.MAPPER.valueToTree(order));
    }

    public static SoldItem sold(String name, int quantity, String amount) {
        return new SoldItem(name, BigDecimal.valueOf(quantity), new BigDecimal(amount), List.of(), null);
    }

    /** A sale of one line. As with a real file, its id is the same in every import. */
    public static Sale sale(String reference, LocalDate day, Instant at, SoldItem item) {
        return new Sale(
                day + "-" + reference, day, at, "USD", reference, null, null, null, null, null, true, List.of(item));
    }

    /** Publishes an import, waits for the ledger, and returns the import's id. A negative sale is a refund. */
    public static String importSales(RestaurantClient restaurant, Sale... sales) {
        String id = "import-%06d".formatted(IMPORTS.incrementAndGet());
        publish(Stream.of(sales)
                .map(sale -> sale.total().signum() < 0
                        ? new RefundImported(restaurant.id(), id, sale)
                        : new OrderImported(restaurant.id(), id, sale))
                .toArray(ImportEvent[]::new));
        eventually(() ->
                assertThat(arrival(restaurant, id).path("recorded").asInt()).isEqualTo(sales.length));
        return id;
    }

    /** Withdraws an import, and waits for the ledger. */
    public static void withdraw(RestaurantClient restaurant, String importId) {
        publish(new ImportWithdrawn(restaurant.id(), importId, Instant.now()));
        eventually(
                () -> assertThat(arrival(restaurant, importId).path("withdrawn").asBoolean())
                        .isTrue());
    }

    private static JsonNode arrival(RestaurantClient restaurant, String importId) {
        return restaurant.get("/history/imports/" + importId).ok();
    }

    private static void publish(ImportEvent... events) {
        TestInfrastructure.get()
                .produce(
                        Topics.IMPORTS,
                        Stream.of(events)
                                .map(event -> Envelope.of(
                                        UUID.randomUUID().toString(),
                                        event.restaurant(),
                                        event.getClass().getSimpleName(),
                                        event.importId(),
                                        Instant.now(),
                                        "application/json",
                                        Json.MAPPER.writeValueAsBytes(event)))
                                .toArray(Envelope[]::new));
    }
}
