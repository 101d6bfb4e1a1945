package orderup.ledger.history;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import orderup.contracts.HistoryLine;
import orderup.contracts.Item;
import orderup.contracts.ItemStatus;
import orderup.contracts.Modifier;
import orderup.contracts.Order;
import orderup.contracts.OrderStatus;
import orderup.contracts.Sale;
import orderup.contracts.SoldItem;
import orderup.messaging.inbox.FlaggedOrder;
import org.jspecify.annotations.Nullable;

/**
 * An order in the history.
 *
 * @param imported null for a live order
 */
@Schema(name = "Entry")
record HistoryOrder(
        @JsonUnwrapped FlaggedOrder record,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ImportOrigin imported) {
    /**
     * Where an imported order came from.
     *
     * @param timed false if its file had no time of day, so that only the business day is known
     */
    @Schema(name = "EntryOrigin")
    record ImportOrigin(
            String importId,
            boolean refund,
            boolean timed,
            @Nullable String outlet) {}

    /** Presents an imported sale as an order. It has no number, no stations and no kitchen times. */
    static HistoryOrder of(String restaurant, String importId, boolean refund, Instant placedAt, Sale sale) {
        ItemStatus status = sale.served() ? ItemStatus.SERVED : ItemStatus.QUEUED;
        List<Item> items = new ArrayList<>();
        for (SoldItem sold : sale.items()) {
            List<Modifier> modifiers = sold.modifiers().stream()
                    .map(name -> new Modifier(name, null))
                    .toList();
            items.add(Item.builder(Integer.toString(items.size() + 1), sold.name(), sold.quantity(), sold.amount(), "")
                    .modifiers(modifiers)
                    .note(sold.note())
                    .status(status)
                    .build());
        }
        var order = new Order(
                sale.id(),
                restaurant,
                0,
                1,
                sale.served() ? OrderStatus.SERVED : OrderStatus.OPEN,
                placedAt,
                sale.businessDay(),
                sale.currency(),
                sale.total(),
                sale.reference(),
                sale.table(),
                sale.guest(),
                sale.diningOption(),
                sale.note(),
                "",
                false,
                null,
                items);
        return new HistoryOrder(
                new FlaggedOrder(order, false),
                new ImportOrigin(importId, refund, sale.placedAt() != null, sale.outlet()));
    }

    /** The order's number, or the till's reference if the order was imported. */
    public String title() {
        return imported == null
                ? "#" + order().number()
                : Objects.requireNonNullElse(order().reference(), order().id());
    }

    public @Nullable Instant knownTime() {
        return imported == null || imported.timed() ? order().placedAt() : null;
    }

    /**
     * The optional details that this order has. Each key is the last part of a message key, {@code ledger.detail.KEY}.
     */
    public Map<String, String> details() {
        Map<String, String> all = new LinkedHashMap<>();
        all.put("reference", order().reference());
        all.put("outlet", imported == null ? null : imported.outlet());
        all.put("table", order().table());
        all.put("guest", order().guest());
        all.put("diningOption", order().diningOption());
        all.put("note", order().note());
        all.values().removeIf(Objects::isNull);
        return all;
    }

    public Order order() {
        return record.order();
    }

    /** The order's rows in an export. Voided lines are left out, as they are in the summary. */
    Stream<HistoryLine> lines() {
        Order order = order();
        return order.items().stream()
                .filter(item -> item.status() != ItemStatus.VOIDED)
                .map(item -> new HistoryLine(
                        order.id(),
                        imported != null && imported.refund()
                                ? HistoryLine.REFUND
                                : order.status().word(),
                        order.businessDay(),
                        knownTime(),
                        order.reference(),
                        imported == null ? null : imported.outlet(),
                        order.table(),
                        order.guest(),
                        order.diningOption(),
                        order.note(),
                        item.name(),
                        item.quantity(),
                        item.amount(),
                        order.currency(),
                        item.modifiers().stream().map(Modifier::name).toList(),
                        item.note(),
                        imported == null ? item.station() : null,
                        item.cook(),
                        item.queuedAt(),
                        item.cookedAt(),
                        item.servedAt()));
    }
}
