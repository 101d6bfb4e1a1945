package orderup.system.files;

import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import orderup.contracts.Envelope;
import orderup.contracts.EventCodec;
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
import orderup.contracts.format.Formats;
import orderup.system.AllServices;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;

/** A small service with known times, written straight to the topic, and an import for the day after. */
final class Saturday {
    private static final Instant NOON = Instant.parse("2026-03-07T17:00:00Z");
    private static final BigDecimal ONE = BigDecimal.ONE;

    private final RestaurantClient till = AllServices.newRestaurant();
    private final List<OrderEvent> events = new ArrayList<>();

    private Saturday() {}

    static RestaurantClient served() throws IOException {
        var day = new Saturday();
        day.dish(1, 0, "Burger", "grill", "Bob", 100, 10);
        day.dish(2, 1_000, "Burger", "grill", "Bob", 200, 20);
        day.dish(3, 2_000, "Burger", "grill", "Linda", 400, 30);
        day.dish(4, 4_000, "Burger", "grill", "Linda", 1_000, 60);
        day.dish(5, 6_000, "Fries", "fryer", "Bob", 50, 5);
        day.corrections();
        List<Envelope> records = new ArrayList<>();
        for (OrderEvent event : day.events) {
            records.add(EventCodec.seal(event, Formats.builtIn().named("json")));
        }
        TestInfrastructure.get().produce(records.toArray(Envelope[]::new));
        day.events.forEach(event -> eventually(() -> assertThat(day.till
                        .get("/history/" + event.orderId())
                        .json()
                        .path("version")
                        .asInt(0))
                .isGreaterThanOrEqualTo(event.version())));
        Uploads.imported(day.till, "", """
                order,date,item,qty,net sales,modifiers,note
                A7,2026-03-08 12:30,Crème brûlée <b>,3,21,no sugar,
                A8,2026-03-09 01:15,Fries,1,3,,100% crisp
                R1,2026-03-08 13:00,Fries,-1,-3,,
                """);
        return day.till;
    }

    private String place(int number, int second, String name, String station) {
        String id = till.id() + "-" + number;
        boolean burger = name.equals("Burger");
        var item = Item.builder("a", name, ONE, new BigDecimal(burger ? "6.00" : "3.00"), station)
                .modifiers(burger ? List.of(new Modifier("No onion", null)) : List.of())
                .note(burger ? null : "Crisp, with the salt")
                .queuedAt(NOON.plusSeconds(second))
                .build();
        events.add(new OrderPlaced(
                till.id(),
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
        events.add(new BurgerCooked(till.id(), id, number, 2, cooked, "a", name, ONE, "4", cook));
        events.add(new ItemServed(till.id(), id, number, 3, cooked.plusSeconds(toServe), "a", name, ONE, "4", "Tina"));
    }

    private void corrections() {
        Instant at = NOON.plusSeconds(7_100);
        String burnt = place(6, 7_000, "Burger", "grill");
        events.add(new BurgerCooked(till.id(), burnt, 6, 2, at, "a", "Burger", ONE, "4", "Bob"));
        events.add(new ItemRecalled(
                till.id(), burnt, 6, 3, at, "a", "Burger", ItemStatus.COOKED, ItemStatus.QUEUED, "Bob", "Cold", null));
        events.add(new ItemVoided(
                till.id(), burnt, 6, 4, at, "a", "Burger", ONE, new BigDecimal("6.00"), null, "Bob", "Burnt", null));
        events.add(new ItemVoided(
                till.id(),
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
        events.add(new OrderCancelled(till.id(), place(8, 7_000, "Fries", "fryer"), 8, 2, at, "4", "Linda", null));
    }
}
