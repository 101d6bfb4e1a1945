package orderup.ledger.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.contracts.Alert;
import orderup.contracts.Allergy;
import orderup.contracts.Item;
import orderup.contracts.Modifier;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent;
import orderup.contracts.format.Json;
import orderup.ledger.journal.JournalEntry;
import orderup.messaging.inbox.ProjectedOrder;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Tells an order's events for its page. What an event changed is found by folding, so it is also known for events that
 * carry only the new values.
 */
final class Timeline {
    private final PageFormatter formatter;

    Timeline(PageFormatter formatter) {
        this.formatter = formatter;
    }

    /** @param unacknowledged the allergens with which a line was served before any cook had acknowledged them */
    record TimelineEvent(
            @Nullable Instant at,
            String type,
            String what,
            String who,
            String reason,
            List<Change> changes,
            String unacknowledged) {}

    /**
     * One detail before and after an event. An empty text stands for no value.
     *
     * @param detail the last part of a message key, {@code ledger.detail.KEY}
     * @param seat the seat whose allergy this is, if any
     */
    record Change(String detail, @Nullable Integer seat, String before, String after) {}

    List<TimelineEvent> of(List<JournalEntry> entries) {
        List<TimelineEvent> timeline = new ArrayList<>();
        ProjectedOrder state = ProjectedOrder.NONE;
        for (JournalEntry entry : entries) {
            OrderEvent event = entry.event();
            Order before = state.order();
            state = state.fold(entry.version(), event);
            Order after = state.order();
            List<Change> changes = before == null || after == null ? List.of() : changes(event, before, after);
            timeline.add(describe(
                    entry,
                    changes.stream()
                            .filter(change -> !change.before().equals(change.after()))
                            .toList(),
                    unacknowledged(event, before)));
        }
        return timeline;
    }

    private String unacknowledged(@Nullable OrderEvent event, @Nullable Order before) {
        if (before == null || !(event instanceof OrderEvent.ItemServed served)) {
            return "";
        }
        // A line of release 0.1.0 has no `contains`, and its allergens may be only the dish's.
        return before.item(served.itemId())
                .filter(line -> line.contains() != null && line.alerts().contains(Alert.ALLERGENS))
                .map(line -> formatter.allergens(line.allergens()))
                .orElse("");
    }

    private static TimelineEvent describe(JournalEntry entry, List<Change> changes, String unacknowledged) {
        JsonNode event = Json.MAPPER.readTree(entry.json());
        Stream<String> items = Stream.concat(
                        Stream.of(event.path("item")),
                        event.path("items").valueStream().map(item -> item.path("name")))
                .filter(JsonNode::isString)
                .map(JsonNode::asString);
        return new TimelineEvent(
                event.has("at") ? Instant.parse(event.path("at").asString()) : null,
                entry.type(),
                items.collect(Collectors.joining(", ")),
                Stream.of("cook", "server", "by")
                        .map(field -> event.path(field).asString(""))
                        .collect(Collectors.joining()),
                event.path("reason").asString(""),
                changes,
                unacknowledged);
    }

    private List<Change> changes(@Nullable OrderEvent event, Order before, Order after) {
        if (event instanceof OrderEvent.ItemChanged changed) {
            return lineChanges(changed.itemId(), before, after);
        } else if (event instanceof OrderEvent.ItemVoided voided) {
            // Only a void of a part of the line leaves a difference.
            return lineChanges(voided.itemId(), before, after);
        } else if (event instanceof OrderEvent.OrderChanged) {
            return orderChanges(before, after);
        } else if (event instanceof OrderEvent.StationRenamed renamed) {
            return List.of(change("station", renamed.from(), renamed.to()));
        }
        return List.of();
    }

    private List<Change> lineChanges(String itemId, Order orderBefore, Order orderAfter) {
        Item before = orderBefore.item(itemId).orElseThrow();
        Item after = orderAfter.item(itemId).orElseThrow();
        return List.of(
                change("quantity", formatter.number(before.quantity()), formatter.number(after.quantity())),
                change("modifiers", modifiers(before), modifiers(after)),
                change("note", before.note(), after.note()),
                change("allergy", formatter.allergens(before.allergens()), formatter.allergens(after.allergens())),
                change("seat", before.seat(), after.seat()),
                change("course", before.course(), after.course()),
                change("station", before.station(), after.station()),
                change("amount", formatter.money(before.amount()), formatter.money(after.amount())));
    }

    private List<Change> orderChanges(Order before, Order after) {
        List<Change> changes = new ArrayList<>(List.of(
                change("table", before.table(), after.table()),
                change("guest", before.guest(), after.guest()),
                change("diningOption", before.diningOption(), after.diningOption()),
                change("note", before.note(), after.note())));
        for (Integer seat : Stream.concat(allergies(before), allergies(after))
                .map(Allergy::seat)
                .distinct()
                .toList()) {
            changes.add(new Change(
                    seat == null ? "tableAllergy" : "seatAllergy",
                    seat,
                    allergensAt(seat, before),
                    allergensAt(seat, after)));
        }
        return changes;
    }

    private String allergensAt(@Nullable Integer seat, Order order) {
        return formatter.allergens(allergies(order)
                .filter(allergy -> Objects.equals(allergy.seat(), seat))
                .flatMap(allergy -> allergy.allergens().stream())
                .toList());
    }

    private static Stream<Allergy> allergies(Order order) {
        return Objects.requireNonNullElse(order.allergies(), List.<Allergy>of()).stream();
    }

    private static String modifiers(Item line) {
        return line.modifiers().stream().map(Modifier::name).collect(Collectors.joining(", "));
    }

    private static Change change(String detail, @Nullable Object before, @Nullable Object after) {
        return new Change(detail, null, Objects.toString(before, ""), Objects.toString(after, ""));
    }
}
