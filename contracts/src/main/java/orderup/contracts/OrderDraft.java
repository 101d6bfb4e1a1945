package orderup.contracts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** An order while the fold changes it. The lines that it does not change stay the same objects. */
final class OrderDraft {
    private final OrderBuilder details;
    private final List<Item> items;

    OrderDraft(OrderBuilder details) {
        this.details = details;
        this.items = new ArrayList<>(details.items());
    }

    /** The order's own fields. Its lines, status and total are set by {@link #build}. */
    OrderBuilder details() {
        return details;
    }

    List<Item> items() {
        return items;
    }

    int indexOf(String itemId) {
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i).id().equals(itemId)) {
                return i;
            }
        }
        throw new IllegalArgumentException("Order " + details.id() + " has no item " + itemId + ".");
    }

    void change(String itemId, UnaryOperator<ItemBuilder> change) {
        int index = indexOf(itemId);
        items.set(index, change.apply(items.get(index).toBuilder()).build());
    }

    Order build(int version) {
        return details.version(version)
                .status(OrderStatus.of(items))
                .total(total())
                .items(List.copyOf(items))
                .build();
    }

    private BigDecimal total() {
        BigDecimal total = BigDecimal.ZERO;
        for (Item item : items) {
            if (item.status() != ItemStatus.VOIDED) {
                total = total.add(item.amount());
            }
        }
        return Currencies.round(total, details.currency());
    }
}
