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

/** The seeded events of twenty busy restaurants: orders of one to four lines, four hundred of them open at a time. */
final class EventGenerator {
    static final int RESTAURANTS = 20;
    private static final int OPEN = 400;
    private static final List<String> DISHES = List.of(
            "New Bacon-ings",
            "Chile Relleno-You-Didn't",
            "Fries",
            "Side Salad",
            "Onion Rings",
            "Milkshake",
            "Café con leche");
    private static final List<Modifier> WISHES = List.of(
            new Modifier("no onion", null),
            new Modifier("extra pickle", null),
            new Modifier("sauce on the side", null));

    /** What the books must come to. */
    int orders;

    int lines;
    BigDecimal revenue = BigDecimal.ZERO;

    private final Random random = new Random(1);
    private final List<Queue<OrderEvent>> open = new ArrayList<>();
    private Instant now = Instant.parse("2026-03-02T10:00:00Z");

    static String restaurant(int n) {
        return "site-" + n % RESTAURANTS;
    }

    OrderEvent next() {
        while (open.size() < OPEN) {
            open.add(order());
        }
        int n = random.nextInt(OPEN);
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

    private Queue<OrderEvent> order() {
        now = now.plusMillis(random.nextInt(12_000));
        String site = restaurant(random.nextInt(RESTAURANTS));
        String id = new UUID(now.toEpochMilli() << 16 | 0x7000, random.nextLong()).toString();
        int number = 1 + random.nextInt(700);
        String table = Integer.toString(1 + random.nextInt(30));
        List<Item> items =
                Stream.generate(this::item).limit(1 + random.nextInt(4)).toList();
        Queue<OrderEvent> events = new ArrayDeque<>();
        events.add(new OrderEvent.OrderPlaced(
                site,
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
                        site,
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
                        site,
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
                    site,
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
                site,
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

    private Item item() {
        BigDecimal price = BigDecimal.valueOf(195 + 50L * random.nextInt(16), 2);
        BigDecimal quantity = BigDecimal.valueOf(1 + random.nextInt(5) / 4);
        return Item.builder(
                        new UUID(random.nextLong(), random.nextLong()).toString(),
                        DISHES.get(random.nextInt(DISHES.size())),
                        quantity,
                        price.multiply(quantity),
                        "grill")
                .unitPrice(price)
                .modifiers(WISHES.subList(0, random.nextInt(3)))
                .note(random.nextInt(8) == 0 ? "well done" : null)
                .queuedAt(now)
                .build();
    }
}
