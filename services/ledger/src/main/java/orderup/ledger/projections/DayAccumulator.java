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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orderup.contracts.Sale;
import orderup.contracts.SoldItem;
import org.jspecify.annotations.Nullable;

/** Adds up the orders of one business day. */
final class DayAccumulator {
    private static final int MOST_WORDS = 300;
    private static final int LONGEST_WORD = 40;
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]*+(?:['’][\\p{L}\\p{M}]++)?");

    /** Words such as "no" and "extra" are what a guest asked for, so they stay. */
    private static final Set<String> FILLERS = Set.of(
            "a", "an", "and", "at", "for", "in", "is", "it", "of", "on", "or", "please", "the", "to", "with", "al",
            "con", "de", "del", "el", "en", "la", "las", "los", "para", "por", "un", "una", "y");

    final Map<Optional<Long>, Sum> quarters = new HashMap<>();
    final Map<String, Sum> items = new HashMap<>();
    private final Map<String, Long> notes = new HashMap<>();
    private final Map<String, Long> modifiers = new HashMap<>();

    static final class Sum {
        long orders;
        long served;
        BigDecimal quantity = BigDecimal.ZERO;
        BigDecimal revenue = BigDecimal.ZERO;

        private void add(BigDecimal more, BigDecimal amount) {
            quantity = quantity.add(more);
            revenue = revenue.add(amount);
        }
    }

    record Word(boolean modifier, String text, long count) {}

    void add(Sale sale, boolean refund) {
        order(
                sale.placedAt(),
                !refund,
                !refund && sale.served(),
                sale.quantity(),
                sale.total(),
                refund ? null : sale.note());
        for (SoldItem item : sale.items()) {
            line(
                    item.name(),
                    item.quantity(),
                    item.amount(),
                    refund ? List.of() : item.modifiers(),
                    refund ? null : item.note());
        }
    }

    void order(
            @Nullable Instant at,
            boolean counts,
            boolean served,
            BigDecimal quantity,
            BigDecimal total,
            @Nullable String note) {
        Sum sum = quarters.computeIfAbsent(Optional.ofNullable(at).map(DailyTotals::quarterOf), quarter -> new Sum());
        sum.orders += counts ? 1 : 0;
        sum.served += served ? 1 : 0;
        sum.add(quantity, total);
        count(note, notes);
    }

    void line(String name, BigDecimal quantity, BigDecimal amount, List<String> wishes, @Nullable String note) {
        items.computeIfAbsent(name.strip(), absent -> new Sum()).add(quantity, amount);
        wishes.forEach(wish -> count(wish, modifiers));
        count(note, notes);
    }

    /** The day's most frequent. */
    List<Word> words() {
        return Stream.concat(top(notes, false), top(modifiers, true)).toList();
    }

    private static Stream<Word> top(Map<String, Long> counts, boolean modifier) {
        return counts.entrySet().stream()
                .map(entry -> new Word(modifier, entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingLong(Word::count).reversed().thenComparing(Word::text))
                .limit(MOST_WORDS);
    }

    private static void count(@Nullable String text, Map<String, Long> counts) {
        if (text != null) {
            for (Matcher words = WORD.matcher(text.toLowerCase(Locale.ROOT)); words.find(); ) {
                String word = words.group();
                if (word.length() <= LONGEST_WORD && !FILLERS.contains(word)) {
                    counts.merge(word, 1L, Long::sum);
                }
            }
        }
    }
}
