package orderup.contracts;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of an order.
 *
 * @param amount the line's total
 * @param added whether the line was added after the order was placed
 * @param recalled whether the line's last step was a recall
 * @param splitFrom set if this line is the voided part of another line's quantity. It is the id of that line.
 * @param queuedAt when the line first reached its station. Its timer counts from then, even after a change or a recall.
 * @param reason why the line was last voided or recalled
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@WithBuilder
public record Item(
        String id,
        String name,
        BigDecimal quantity,
        @Money @Nullable BigDecimal unitPrice,
        @Money BigDecimal amount,
        List<Modifier> modifiers,
        @Nullable String note,
        String station,
        @Nullable Integer course,
        @Nullable Integer seat,
        List<String> allergens,
        ItemStatus status,
        List<Alert> alerts,
        boolean added,
        boolean recalled,
        @Nullable String splitFrom,
        @Nullable Instant queuedAt,
        @Nullable Instant startedAt,
        @Nullable Instant cookedAt,
        @Nullable Instant servedAt,
        @Nullable String cook,
        @Nullable String server,
        @Nullable String reason)
        implements Serializable {

    /** Starts a queued line with no modifiers, allergens or alerts. */
    public static ItemBuilder builder(String id, String name, BigDecimal quantity, BigDecimal amount, String station) {
        return ItemBuilder.builder()
                .id(id)
                .name(name)
                .quantity(quantity)
                .amount(amount)
                .station(station)
                .status(ItemStatus.QUEUED)
                .modifiers(List.of())
                .allergens(List.of())
                .alerts(List.of());
    }

    /** Starts a copy of this line. */
    public ItemBuilder toBuilder() {
        return ItemBuilder.builder(this);
    }
}
