package orderup.contracts;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An order while the fold changes it. Lines that it does not touch stay the same objects. */
final class OrderDraft {
    private final Order was;
    final List<Item> items;

    @Nullable
    String table;

    @Nullable
    String guest;

    @Nullable
    String diningOption;

    @Nullable
    String note;

    boolean rush;

    @Nullable
    Instant cancelledAt;

    OrderDraft(Order order) {
        was = order;
        items = new ArrayList<>(order.items());
        table = order.table();
        guest = order.guest();
        diningOption = order.diningOption();
        note = order.note();
        rush = order.rush();
        cancelledAt = order.cancelledAt();
    }

    int indexOf(String itemId) {
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i).id().equals(itemId)) {
                return i;
            }
        }
        throw new IllegalArgumentException("Order " + was.id() + " has no item " + itemId + ".");
    }

    void change(String itemId, Consumer<ItemDraft> change) {
        change(indexOf(itemId), change);
    }

    void change(int index, Consumer<ItemDraft> change) {
        var draft = new ItemDraft(items.get(index));
        change.accept(draft);
        items.set(index, draft.item());
    }

    Order at(int version) {
        return new Order(
                was.id(),
                was.restaurant(),
                was.number(),
                version,
                OrderStatus.of(items),
                was.placedAt(),
                was.businessDay(),
                was.currency(),
                total(items, was.currency()),
                was.reference(),
                table,
                guest,
                diningOption,
                note,
                was.placedBy(),
                rush,
                cancelledAt,
                List.copyOf(items));
    }

    static BigDecimal total(List<Item> items, String currency) {
        BigDecimal total = BigDecimal.ZERO;
        for (Item item : items) {
            if (item.status() != ItemStatus.VOIDED) {
                total = total.add(item.amount());
            }
        }
        return Currencies.round(total, currency);
    }
}
