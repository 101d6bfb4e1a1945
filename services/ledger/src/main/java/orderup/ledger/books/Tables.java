package orderup.ledger.books;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import orderup.contracts.Item;
import orderup.contracts.ItemStatus;
import orderup.contracts.Modifier;
import orderup.contracts.Order;
import orderup.platform.inbox.Progress;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** The orders and their items as they stand, in columns that reports and anybody's SQL can use. */
@Repository
class Tables {
    private record Line(Order order, Item item) {}

    private static final Upsert<Order> ORDERS = new Upsert<Order>("ledger.orders", "id")
            .column("id", "text", Order::id)
            .column("restaurant", "text", Order::restaurant)
            .column("business_day", "date", Order::businessDay)
            .column("number", "int", Order::number)
            .column("version", "int", Order::version)
            .column("status", "text", order -> order.status().word())
            .column("placed_at", "timestamptz", Order::placedAt)
            .column("currency", "text", Order::currency)
            .column("total", "numeric", Order::total)
            .column("items", "numeric", Tables::quantitySold)
            .column("reference", "text", Order::reference)
            .column("table_name", "text", Order::table)
            .column("guest", "text", Order::guest)
            .column("dining_option", "text", Order::diningOption)
            .column("note", "text", Order::note);

    private static final Upsert<Line> ITEMS = new Upsert<Line>("ledger.items", "order_id, id")
            .column("order_id", "text", line -> line.order.id())
            .column("id", "text", line -> line.item.id())
            .column("restaurant", "text", line -> line.order.restaurant())
            .column("business_day", "date", line -> line.order.businessDay())
            .column("name", "text", line -> line.item.name())
            .column("quantity", "numeric", line -> line.item.quantity())
            .column("amount", "numeric", line -> line.item.amount())
            .column(
                    "modifiers",
                    "text",
                    line -> line.item.modifiers().stream().map(Modifier::name).collect(Collectors.joining("\n")))
            .column("note", "text", line -> line.item.note())
            .column("station", "text", line -> line.item.station())
            .column("status", "text", line -> line.item.status().word())
            .column("queued_at", "timestamptz", line -> line.item.queuedAt())
            .column("cooked_at", "timestamptz", line -> line.item.cookedAt())
            .column("served_at", "timestamptz", line -> line.item.servedAt())
            .column("cook", "text", line -> line.item.cook())
            .column("reason", "text", line -> line.item.reason());

    private final JdbcTemplate db;

    Tables(JdbcTemplate db) {
        this.db = db;
    }

    /** Writes each order once, however many events it had, and only those of its lines that changed. */
    void write(Map<String, Progress> before, Map<String, Progress> after) {
        List<Order> orders = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        after.forEach((id, progress) -> {
            Order order = progress.order();
            if (order != null) {
                orders.add(order);
                progress.itemsChangedSince(before.getOrDefault(id, Progress.NONE))
                        .forEach(item -> lines.add(new Line(order, item)));
            }
        });
        ORDERS.write(db, orders);
        ITEMS.write(db, lines);
    }

    private static BigDecimal quantitySold(Order order) {
        return order.items().stream()
                .filter(item -> item.status() != ItemStatus.VOIDED)
                .map(Item::quantity)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
