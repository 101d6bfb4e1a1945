package orderup.kitchen.orders;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import orderup.contracts.Item;
import orderup.contracts.ItemStatus;
import orderup.kitchen.menu.Limits;
import orderup.runtime.validation.Decimal;
import orderup.runtime.validation.Text;
import org.jspecify.annotations.Nullable;

/**
 * The body of a step, on a line or on an order.
 *
 * @param by who took it; by default, the caller
 * @param station limits an order's step to the lines of this station, as {@code course} and {@code itemIds} do
 * @param from limits a recall to lines in this status, so that a double tap goes back once
 * @param quantity how much of a line to void; by default, all
 */
record StepRequest(
        @Text(Limits.LABEL) @Nullable String by,
        @Text(Limits.NOTE) @Nullable String reason,
        @Text(Limits.LABEL) @Nullable String station,
        @Nullable Integer course,
        @Size(min = 1, max = 2 * Limits.LINES) @Nullable List<@NotNull @Text(Limits.LABEL) String> itemIds,
        @Nullable ItemStatus from,

        @Decimal(from = Limits.LEAST_QUANTITY, to = Limits.MOST_QUANTITY, decimals = 3) @Nullable
        BigDecimal quantity) {

    static final StepRequest EMPTY = new StepRequest(null, null, null, null, null, null, null);

    boolean selects() {
        return station != null || course != null || itemIds != null;
    }

    /** The lines of the order that the step is for. */
    List<Item> selection(Decision decision) {
        Set<String> ids = itemIds == null ? null : Set.copyOf(itemIds);
        if (ids != null) {
            ids.forEach(decision::item);
        }
        return decision.order().items().stream()
                .filter(item -> station == null || station.strip().equalsIgnoreCase(item.station()))
                .filter(item -> course == null || course.equals(item.course()))
                .filter(item -> ids == null || ids.contains(item.id()))
                .toList();
    }
}
