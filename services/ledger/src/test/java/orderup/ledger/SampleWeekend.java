package orderup.ledger;

import static orderup.ledger.TestLedger.KITCHEN;
import static orderup.ledger.TestLedger.importSales;
import static orderup.ledger.TestLedger.sale;
import static orderup.ledger.TestLedger.sold;
import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.service.StandInKitchen.burger;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import orderup.contracts.Item;
import orderup.contracts.ItemStatus;
import orderup.contracts.Modifier;
import orderup.contracts.OrderEvent;
import orderup.contracts.OrderEvent.BurgerCooked;
import orderup.contracts.OrderEvent.ItemRecalled;
import orderup.contracts.OrderEvent.ItemServed;
import orderup.contracts.OrderEvent.ItemVoided;
import orderup.contracts.OrderEvent.OrderCancelled;
import orderup.contracts.OrderEvent.OrderPlaced;
import orderup.contracts.SoldItem;
import orderup.testkit.RestaurantClient;

/** A restaurant with a few live orders on a Saturday, at known times, and with an import for the Sunday. */
public final class SampleWeekend {
    private static final Instant NOON = Instant.parse("2026-03-07T17:00:00Z");
    private static final BigDecimal ONE = BigDecimal.ONE;

    private final RestaurantClient restaurant = TestLedger.newRestaurant();
    private final List<OrderEvent> events = new ArrayList<>();

    private SampleWeekend() {}

    /** Publishes the events for a new restaurant, and returns when the ledger has them all. */
    public static RestaurantClient record() {
        var weekend = new SampleWeekend();
        weekend.dish(1, 0, "Burger", "grill", "Bob", 100, 10);
        weekend.dish(2, 1_000, "Burger", "grill", "Bob", 200, 20);
        weekend.dish(3, 2_000, "Burger", "grill", "Linda", 400, 30);
        weekend.dish(4, 4_000, "Burger", "grill", "Linda", 1_000, 60);
        weekend.dish(5, 6_000, "Fries", "fryer", "Bob", 50, 5);
        weekend.corrections();
        KITCHEN.publish(weekend.events.toArray(OrderEvent[]::new));
        weekend.events.forEach(event -> eventually(() -> assertThat(weekend.restaurant
                        .get("/history/" + event.orderId())
                        .json()
                        .path("version")
                        .asInt(0))
                .isGreaterThanOrEqualTo(event.version())));
        var sunday = LocalDate.of(2026, 3, 8);
        var dessert =
                new SoldItem("Crème brûlée <b>", new BigDecimal(3), new BigDecimal("21.00"), List.of("no sugar"), null);
        var fries = new SoldItem("Fries", ONE, new BigDecimal("3.00"), List.of(), "100% crisp");
        importSales(
                weekend.restaurant,
                sale("A7", sunday, Instant.parse("2026-03-08T12:30:00-04:00"), dessert),
                sale("A8", sunday, Instant.parse("2026-03-09T01:15:00-04:00"), fries),
                sale("R1", sunday, Instant.parse("2026-03-08T13:00:00-04:00"), sold("Fries", -1, "-3.00")));
        return weekend.restaurant;
    }

    private String place(int number, int second, String name, String station) {
        String id = restaurant.id() + "-" + number;
        boolean burger = name.equals("Burger");
        var item = Item.builder("a", name, ONE, new BigDecimal(burger ? "6.00" : "3.00"), station)
                .modifiers(burger ? List.of(new Modifier("No onion", null)) : List.of())
                .note(burger ? null : "Crisp, with the salt")
                .queuedAt(NOON.plusSeconds(second))
                .build();
        events.add(new OrderPlaced(
                restaurant.id(),
                id,
                number,
                1,
                NOON.plusSeconds(second),
                LocalDate.of(2026, 3, 7),
                "USD",
                null,
                "4",
                number == 2 ? "Teddy" : null,
                null,
                null,
                List.of(item),
                "Linda"));
        return id;
    }

    private void dish(int number, int placed, String name, String station, String cook, int toCook, int toServe) {
        String id = place(number, placed, name, station);
        Instant cooked = NOON.plusSeconds(placed + toCook);
        events.add(new BurgerCooked(restaurant.id(), id, number, 2, cooked, "a", name, ONE, "4", cook));
        events.add(new ItemServed(
                restaurant.id(), id, number, 3, cooked.plusSeconds(toServe), "a", name, ONE, "4", "Tina"));
    }

    private void corrections() {
        Instant at = NOON.plusSeconds(7_100);
        String burnt = place(6, 7_000, "Burger", "grill");
        events.add(new BurgerCooked(restaurant.id(), burnt, 6, 2, at, "a", "Burger", ONE, "4", "Bob"));
        events.add(new ItemRecalled(
                restaurant.id(),
                burnt,
                6,
                3,
                at,
                "a",
                "Burger",
                ItemStatus.COOKED,
                ItemStatus.QUEUED,
                "Bob",
                "Cold",
                null));
        events.add(new ItemVoided(
                restaurant.id(),
                burnt,
                6,
                4,
                at,
                "a",
                "Burger",
                ONE,
                new BigDecimal("6.00"),
                null,
                "Bob",
                "Burnt",
                null));
        events.add(new ItemVoided(
                restaurant.id(),
                place(7, 7_000, "Fries", "fryer"),
                7,
                2,
                at,
                "a",
                "Fries",
                ONE,
                new BigDecimal("3.00"),
                null,
                "Bob",
                "Burnt ",
                null));
        events.add(
                new OrderCancelled(restaurant.id(), place(8, 7_000, "Fries", "fryer"), 8, 2, at, "4", "Linda", null));
    }
}
