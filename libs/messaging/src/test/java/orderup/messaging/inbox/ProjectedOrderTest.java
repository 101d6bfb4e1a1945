package orderup.messaging.inbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import orderup.contracts.Envelope;
import orderup.contracts.Item;
import orderup.contracts.OrderEvent;
import orderup.contracts.OrderEvent.BurgerCooked;
import orderup.contracts.OrderEvent.OrderPlaced;
import orderup.contracts.Topics;
import orderup.messaging.inbox.DeadLetter.State;
import orderup.messaging.topics.ConsumedRecord;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ProjectedOrderTest {
    private static final Instant NOW = Instant.parse("2026-03-07T17:00:00Z");
    private static final OrderPlaced PLACED = new OrderPlaced(
            "bobs",
            "order",
            1,
            1,
            NOW,
            LocalDate.of(2026, 3, 7),
            "USD",
            null,
            "4",
            null,
            null,
            null,
            List.of(line("burger"), line("fries")),
            "Linda");

    private final ProjectedOrder placed = ProjectedOrder.NONE.fold(1, PLACED);
    private final List<ApplyFailure> failures = new ArrayList<>();

    private static Item line(String id) {
        return Item.builder(id, id, BigDecimal.ONE, BigDecimal.TEN, "grill").build();
    }

    private static BurgerCooked cooked(int version, String line) {
        return new BurgerCooked("bobs", "order", 1, version, NOW, line, line, BigDecimal.ONE, "4", "Bob");
    }

    private static DecodedEvent decoded(int version, @Nullable OrderEvent event, boolean gapAllowed) {
        var record = new ConsumedRecord(Topics.ORDERS, "id", 0, version, new Envelope("order", Map.of(), new byte[0]));
        return new DecodedEvent(record, "order", version, event, gapAllowed);
    }

    @Test
    void theNextEventChangesOnlyItsOwnLine() {
        ProjectedOrder next = placed.after(decoded(2, cooked(2, "fries"), false), failures::add)
                .orElseThrow();

        assertThat(next.version()).isEqualTo(2);
        assertThat(next.itemsChangedSince(placed)).map(Item::id).containsExactly("fries");
        assertThat(next.itemsChangedSince(ProjectedOrder.NONE)).hasSize(2);
    }

    @Test
    void aRepeatIsSkippedAndIsNoFailure() {
        assertThat(placed.after(decoded(1, PLACED, false), failures::add)).isEmpty();
        assertThat(failures).isEmpty();
    }

    @Test
    void anEventAfterAGapWaitsForTheMissingVersion() {
        DecodedEvent early = decoded(3, cooked(3, "fries"), false);

        assertThat(placed.after(early, failures::add)).isEmpty();
        assertThat(failures)
                .containsExactly(new ApplyFailure(early, State.PARKED, "It waits for version 2 of its order."));
    }

    @Test
    void aGapIsCrossedOnceTheOperatorHasDiscardedARecord() {
        assertThat(placed.after(decoded(3, cooked(3, "fries"), true), failures::add))
                .map(ProjectedOrder::version)
                .contains(3);
    }

    @Test
    void anEventAboutALineThatIsNotThereIsDead() {
        DecodedEvent wrong = decoded(2, cooked(2, "soup"), false);

        assertThat(placed.after(wrong, failures::add)).isEmpty();
        assertThat(failures).containsExactly(new ApplyFailure(wrong, State.DEAD, "Order order has no item soup."));
    }

    @Test
    void anEventOfAnUnknownTypeOnlyCountsItsVersion() {
        ProjectedOrder next =
                placed.after(decoded(2, null, false), failures::add).orElseThrow();

        assertThat(next.version()).isEqualTo(2);
        assertThat(next.itemsChangedSince(placed)).isEmpty();
    }
}
