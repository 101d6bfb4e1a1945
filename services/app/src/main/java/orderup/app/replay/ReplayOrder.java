package orderup.app.replay;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import orderup.kitchen.imports.orderfile.ParsedSale;
import org.jspecify.annotations.Nullable;

/**
 * An order of a file, as the API takes it.
 *
 * @param at its time in the file, if any
 */
record ReplayOrder(
        @Nullable String reference,
        @Nullable String table,
        @Nullable String guest,
        @Nullable String diningOption,
        @Nullable String note,
        List<Line> items,
        @JsonIgnore @Nullable Instant at) {

    /** A longer gap between two orders is a closed restaurant, and is cut to this. */
    private static final Duration LONGEST_GAP = Duration.ofMinutes(10);

    record Line(
            String name,
            BigDecimal quantity,
            BigDecimal amount,
            List<String> modifiers,
            @Nullable String note) {}

    /** The file's orders by time, or else as they stand in it. Nothing can be cooked for a refund or a negative line. */
    static List<ReplayOrder> all(List<ParsedSale> entries) {
        boolean timed = entries.stream().allMatch(entry -> entry.sale().placedAt() != null);
        Comparator<ParsedSale> byTime = Comparator.comparing(
                entry -> timed ? Objects.requireNonNull(entry.sale().placedAt()) : Instant.EPOCH);
        return entries.stream()
                .filter(entry -> !entry.refund())
                .sorted(byTime.thenComparingInt(ParsedSale::row))
                .map(ParsedSale::sale)
                .map(sale -> new ReplayOrder(
                        sale.reference(),
                        sale.table(),
                        sale.guest(),
                        sale.diningOption(),
                        sale.note(),
                        sale.items().stream()
                                .filter(item -> item.quantity().signum() > 0
                                        && item.amount().signum() >= 0)
                                .map(item -> new Line(
                                        item.name(), item.quantity(), item.amount(), item.modifiers(), item.note()))
                                .toList(),
                        timed ? sale.placedAt() : null))
                .filter(ticket -> !ticket.items().isEmpty())
                .toList();
    }

    /** How long after the one before it this is placed, at a speed of 1. */
    Duration after(ReplayOrder before) {
        if (at == null || before.at == null) {
            return Duration.ofSeconds(1);
        }
        Duration gap = Duration.between(before.at, at);
        return gap.compareTo(LONGEST_GAP) > 0 ? LONGEST_GAP : gap;
    }
}
