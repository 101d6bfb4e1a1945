package orderup.bench.speed;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import orderup.contracts.Item;
import orderup.contracts.Modifier;
import orderup.contracts.OrderEvent;

/**
 * Generates the events of twenty busy restaurants from a fixed seed. Orders have one to four lines, and 400 are open at
 * a time.
 */
final class EventGenerator {
    static final int RESTAURANTS = 20;
    private static final int OPEN_ORDERS = 400;
    private static final List<String> DISHES = List.of(
            "New Bacon-ings",
            "Chile Relleno-You-Didn't",
            "Fries",
            "Side Salad",
            "Onion Rings",
            "Milkshake",
            "Café con leche");
    private static final List<Modifier> MODIFIERS = List.of(
            new Modifier("no onion", null),
            new Modifier("extra pickle", null),
            new Modifier("sauce on the side", null));

    /** The totals of the events so far, which the ledger's tables must match. */
    int orders;

    int lines;
    BigDecimal revenue = BigDecimal.ZERO;

    private final Random random = new Random(1);
    private final List<Queue<OrderEvent>> open = new ArrayList<>();
    private Instant now = Instant.parse("2026-03-02T10:00:00Z");

    static String restaurantId(int n) {
        return "site-" + n % RESTAURANTS;
    }

    OrderEvent next() {
        while (open.size() < OPEN_ORDERS) {
            open.add(newOrderEvents());
        }
        int n = random.nextInt(OPEN_ORDERS);
        OrderEvent event = open.get(n).remove();
        if (open.get(n).isEmpty()) {
            open.remove(n);
        }
        if (event instanceof OrderEvent.OrderPlaced placed) {
            orders++;
            lines += placed.items().size();
            placed.items().forEach(item -> revenue = revenue.add(item.amount()));
        } else if (event instanceof OrderEvent.ItemVoided voided) {
            revenue = revenue.subtract(voided.amount());
        }
        return event;
    }

    private Queue<OrderEvent> newOrderEvents() {
        now = now.plusMillis(random.nextInt(12_000));
        String restaurantId = restaurantId(random.nextInt(RESTAURANTS));
        String id = new UUID(now.toEpochMilli() << 16 | 0x7000, random.nextLong()).toString();
        int number = 1 + random.nextInt(700);
        String table = Integer.toString(1 + random.nextInt(30));
        List<Item> items =
                Stream.generate(this::randomItem).limit(1 + random.nextInt(4)).toList();
        Queue<OrderEvent> events = new ArrayDeque<>();
        events.add(new OrderEvent.OrderPlaced(
                restaurantId,
                id,
                number,
                1,
                now,
                LocalDate.ofInstant(now, ZoneOffset.UTC),
                "USD",
                null,
                table,
                random.nextBoolean() ? "Teddy" : null,
                "dine-in",
                random.nextInt(10) == 0 ? "Birthday, bring a candle" : null,
                items,
                "Linda"));
        List<Item> cooked = new ArrayList<>();
        for (Item item : items) {
            if (random.nextInt(50) == 0) {
                events.add(new OrderEvent.ItemVoided(
                        restaurantId,
                        id,
                        number,
                        events.size() + 1,
                        now.plusSeconds(30),
                        item.id(),
                        item.name(),
                        item.quantity(),
                        item.amount(),
                        null,
                        "Linda",
                        "Rung up twice",
                        null));
                continue;
            }
            if (random.nextInt(4) == 0) {
                events.add(new OrderEvent.CookingStarted(
                        restaurantId,
                        id,
                        number,
                        events.size() + 1,
                        now.plusSeconds(60),
                        item.id(),
                        item.name(),
                        item.quantity(),
                        table,
                        "Bob"));
            }
            events.add(new OrderEvent.BurgerCooked(
                    restaurantId,
                    id,
                    number,
                    events.size() + 1,
                    now.plusSeconds(300),
                    item.id(),
                    item.name(),
                    item.quantity(),
                    table,
                    "Bob"));
            cooked.add(item);
        }
        cooked.forEach(item -> events.add(new OrderEvent.ItemServed(
                restaurantId,
                id,
                number,
                events.size() + 1,
                now.plusSeconds(360),
                item.id(),
                item.name(),
                item.quantity(),
                table,
                "Tina")));
        return events;
    }

    private Item randomItem() {
        BigDecimal price = BigDecimal.valueOf(195 + 50L * random.nextInt(16), 2);
        BigDecimal quantity = BigDecimal.valueOf(1 + random.nextInt(5) / 4);
        return Item.builder(
                        new UUID(random.nextLong(), random.nextLong()).toString(),
                        DISHES.get(random.nextInt(DISHES.size())),
                        quantity,
                        price.multiply(quantity),
                        "grill")
                .unitPrice(price)
                .modifiers(MODIFIERS.subList(0, random.nextInt(3)))
                .note(random.nextInt(8) == 0 ? "well done" : null)
                .queuedAt(now)
                .build();
    }
}
