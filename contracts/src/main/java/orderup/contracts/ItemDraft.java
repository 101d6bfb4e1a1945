package orderup.contracts;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A line while the fold changes it. */
final class ItemDraft {
    private final Item was;
    String id;
    BigDecimal quantity;
    BigDecimal amount;
    List<Modifier> modifiers;

    @Nullable
    String note;

    ItemStatus status;
    final Set<Alert> alerts = EnumSet.noneOf(Alert.class);
    boolean recalled;

    @Nullable
    String splitFrom;

    @Nullable
    Instant queuedAt;

    @Nullable
    Instant startedAt;

    @Nullable
    Instant cookedAt;

    @Nullable
    Instant servedAt;

    @Nullable
    String cook;

    @Nullable
    String server;

    @Nullable
    String reason;

    ItemDraft(Item item) {
        was = item;
        id = item.id();
        quantity = item.quantity();
        amount = item.amount();
        modifiers = item.modifiers();
        note = item.note();
        status = item.status();
        alerts.addAll(item.alerts());
        recalled = item.recalled();
        splitFrom = item.splitFrom();
        queuedAt = item.queuedAt();
        startedAt = item.startedAt();
        cookedAt = item.cookedAt();
        servedAt = item.servedAt();
        cook = item.cook();
        server = item.server();
        reason = item.reason();
    }

    void advance(ItemStatus next) {
        status = next;
        recalled = false;
    }

    void strikeOut(@Nullable String why) {
        advance(ItemStatus.VOIDED);
        reason = why;
        alerts.clear();
        alerts.add(Alert.VOIDED);
    }

    Item item() {
        return new Item(
                id,
                was.name(),
                quantity,
                was.unitPrice(),
                amount,
                modifiers,
                note,
                was.station(),
                was.course(),
                was.seat(),
                was.allergens(),
                status,
                List.copyOf(alerts),
                was.added(),
                recalled,
                splitFrom,
                queuedAt,
                startedAt,
                cookedAt,
                servedAt,
                cook,
                server,
                reason);
    }
}
