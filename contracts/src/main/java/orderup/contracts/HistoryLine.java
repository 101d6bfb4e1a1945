package orderup.contracts;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of an export: one line that was sold or refunded, with the details of its order. The rules for adding a field
 * are those of {@link OrderEvent}.
 *
 * @param status the order's status, or {@link #REFUND}
 * @param placedAt null for an imported order whose file had no time of day
 * @param station null for an imported line, as are all the fields after it
 */
public record HistoryLine(
        String orderId,
        String status,
        LocalDate businessDay,
        @Nullable Instant placedAt,
        @Nullable String reference,
        @Nullable String outlet,
        @Nullable String table,
        @Nullable String guest,
        @Nullable String diningOption,
        @Nullable String orderNote,
        String item,
        BigDecimal quantity,
        @Money BigDecimal amount,
        String currency,
        List<String> modifiers,
        @Nullable String note,
        @Nullable String station,
        @Nullable String cook,
        @Nullable Instant queuedAt,
        @Nullable Instant cookedAt,
        @Nullable Instant servedAt)
        implements Serializable {
    public static final String REFUND = "refund";
}
