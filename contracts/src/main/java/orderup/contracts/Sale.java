package orderup.contracts;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An order or a refund, as a till's file has it.
 *
 * @param id the same in every file that holds this sale
 * @param placedAt null if the file has no time of day
 * @param reference the till's own number for it
 * @param served false only for an order that was still open when Order Up exported it
 */
public record Sale(
        String id,
        LocalDate businessDay,
        @Nullable Instant placedAt,
        String currency,
        @Nullable String reference,
        @Nullable String outlet,
        @Nullable String table,
        @Nullable String guest,
        @Nullable String diningOption,
        @Nullable String note,
        boolean served,
        List<SoldItem> items)
        implements Serializable {

    /** The sum of the lines' amounts. */
    public BigDecimal total() {
        return items.stream().map(SoldItem::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The sum of the lines' quantities. */
    public BigDecimal quantity() {
        return items.stream().map(SoldItem::quantity).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
