package orderup.ledger.projections;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orderup.contracts.Sale;
import orderup.contracts.SoldItem;
import org.jspecify.annotations.Nullable;

/** Adds up the orders of one business day. */
final class DayAccumulator {
    private static final int MAX_WORDS = 300;
    private static final int MAX_WORD_LENGTH = 40;
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]*+(?:['’][\\p{L}\\p{M}]++)?");

    /** Words that are not counted. "No" and "extra" are not among them, because they tell what a guest asked for. */
    private static final Set<String> STOP_WORDS = Set.of(
            "a", "an", "and", "at", "for", "in", "is", "it", "of", "on", "or", "please", "the", "to", "with", "al",
            "con", "de", "del", "el", "en", "la", "las", "los", "para", "por", "un", "una", "y");

    final Map<Optional<Long>, Subtotal> quarters = new HashMap<>();
    final Map<SoldDish, Subtotal> items = new HashMap<>();
    final Map<SoldDish, Instant> lastSold = new HashMap<>();
    private final Map<String, Long> notes = new HashMap<>();
    private final Map<String, Long> modifiers = new HashMap<>();

    static final class Subtotal {
        long orders;
        long served;
        BigDecimal quantity = BigDecimal.ZERO;
        BigDecimal revenue = BigDecimal.ZERO;

        private void add(BigDecimal more, BigDecimal amount) {
            quantity = quantity.add(more);
            revenue = revenue.add(amount);
        }
    }

    record WordFrequency(boolean modifier, String text, long count) {}

    void addSale(Sale sale, boolean refund) {
        addOrder(
                sale.placedAt(),
                !refund,
                !refund && sale.served(),
                sale.quantity(),
                sale.total(),
                refund ? null : sale.note());
        for (SoldItem item : sale.items()) {
            addLine(
                    SoldDish.of(null, item.name()),
                    item.quantity(),
                    item.amount(),
                    refund ? List.of() : item.modifiers(),
                    refund ? null : item.note());
        }
    }

    void addOrder(
            @Nullable Instant at,
            boolean isOrder,
            boolean served,
            BigDecimal quantity,
            BigDecimal total,
            @Nullable String note) {
        Subtotal sum = quarters.computeIfAbsent(
                Optional.ofNullable(at).map(DailyTotals::quarterOf), quarter -> new Subtotal());
        sum.orders += isOrder ? 1 : 0;
        sum.served += served ? 1 : 0;
        sum.add(quantity, total);
        countWords(note);
    }

    void addLine(
            SoldDish dish, BigDecimal quantity, BigDecimal amount, List<String> modifierNames, @Nullable String note) {
        items.computeIfAbsent(dish, absent -> new Subtotal()).add(quantity, amount);
        for (String modifier : modifierNames) {
            if (!modifier.isBlank()) {
                modifiers.merge(modifier.strip(), 1L, Long::sum);
            }
        }
        countWords(note);
    }

    /** Notes when a dish on the menu was sold under this name, so that reports can find its latest name. */
    void noteSale(SoldDish dish, Instant at) {
        if (dish.menuItem() != null) {
            lastSold.merge(dish, at, BinaryOperator.maxBy(Comparator.naturalOrder()));
        }
    }

    /** The day's most frequent words in notes, and its most frequent modifiers. */
    List<WordFrequency> words() {
        return Stream.concat(top(notes, false), top(modifiers, true)).toList();
    }

    private static Stream<WordFrequency> top(Map<String, Long> counts, boolean modifier) {
        return counts.entrySet().stream()
                .map(entry -> new WordFrequency(modifier, entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingLong(WordFrequency::count)
                        .reversed()
                        .thenComparing(WordFrequency::text))
                .limit(MAX_WORDS);
    }

    private void countWords(@Nullable String text) {
        if (text != null) {
            for (Matcher words = WORD.matcher(text.toLowerCase(Locale.ROOT)); words.find(); ) {
                String word = words.group();
                if (word.length() <= MAX_WORD_LENGTH && !STOP_WORDS.contains(word)) {
                    notes.merge(word, 1L, Long::sum);
                }
            }
        }
    }
}
