package orderup.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import orderup.contracts.OrderEvent.BurgerCooked;
import orderup.contracts.OrderEvent.ItemAcknowledged;
import orderup.contracts.OrderEvent.ItemChanged;
import orderup.contracts.OrderEvent.ItemRecalled;
import orderup.contracts.OrderEvent.ItemServed;
import orderup.contracts.OrderEvent.ItemVoided;
import orderup.contracts.OrderEvent.ItemsAdded;
import orderup.contracts.OrderEvent.OrderCancelled;
import orderup.contracts.OrderEvent.OrderPlaced;
import org.junit.jupiter.api.Test;

class FoldTest {
    private static final Instant NOON = Instant.parse("2026-03-07T12:00:00Z");
    private static final Instant LATER = NOON.plusSeconds(300);
    private static final BigDecimal THREE = BigDecimal.valueOf(3);
    private static final Item BURGERS = Item.builder("1", "Burger", THREE, new BigDecimal("17.85"), "grill")
            .queuedAt(NOON)
            .build();

    private final Order placed = Fold.apply(null, placed(BURGERS));

    private static OrderPlaced placed(Item... items) {
        return new OrderPlaced(
                "bobs",
                "order",
                1,
                1,
                NOON,
                LocalDate.of(2026, 3, 7),
                "USD",
                null,
                "4",
                null,
                null,
                null,
                List.of(items),
                "Linda");
    }

    private static BurgerCooked cooked(String itemId) {
        return new BurgerCooked("bobs", "order", 1, 2, LATER, itemId, "Burger", THREE, "4", "Bob");
    }

    @Test
    void anOrderIsOpenThenReadyThenServed() {
        Order ready = Fold.apply(placed, cooked("1"));
        Order served =
                Fold.apply(ready, new ItemServed("bobs", "order", 1, 3, LATER, "1", "Burger", THREE, "4", "Tina"));

        assertThat(List.of(placed, ready, served))
                .map(Order::status)
                .containsExactly(OrderStatus.OPEN, OrderStatus.READY, OrderStatus.SERVED);
        assertThat(served.version()).isEqualTo(3);
        assertThat(served.onBoard()).isFalse();
    }

    @Test
    void aRecalledLineLosesItsCookButKeepsItsTimer() {
        var recall = new ItemRecalled(
                "bobs",
                "order",
                1,
                3,
                LATER,
                "1",
                "Burger",
                ItemStatus.COOKED,
                ItemStatus.QUEUED,
                "Tina",
                "cold",
                null);

        assertThat(Fold.apply(Fold.apply(placed, cooked("1")), recall).items())
                .containsExactly(BURGERS.toBuilder()
                        .recalled(true)
                        .reason("cold")
                        .changedIn(recall.version())
                        .build());
    }

    @Test
    void voidingOneOfThreeBurgersSplitsTheLine() {
        Order order = Fold.apply(
                placed,
                new ItemVoided(
                        "bobs",
                        "order",
                        1,
                        2,
                        LATER,
                        "1",
                        "Burger",
                        BigDecimal.ONE,
                        new BigDecimal("5.95"),
                        "2",
                        "Linda",
                        null,
                        null));

        assertThat(order.items()).map(Item::status).containsExactly(ItemStatus.QUEUED, ItemStatus.VOIDED);
        assertThat(order.items()).map(Item::quantity).containsExactly(BigDecimal.valueOf(2), BigDecimal.ONE);
        assertThat(order.item("2")).map(Item::splitFrom).contains("1");
        assertThat(order.total()).isEqualTo("11.90");
    }

    @Test
    void aChangeAlertsTheCookUnlessTheLineIsHeld() {
        var change = new ItemChanged(
                "bobs", "order", 1, 2, LATER, "1", "Burger", THREE, BURGERS.amount(), List.of(), "rare", "Linda");
        Order held = Fold.apply(
                null, placed(BURGERS.toBuilder().status(ItemStatus.HELD).build()));

        assertThat(Fold.apply(placed, change).items().get(0).alerts()).containsExactly(Alert.CHANGED);
        assertThat(Fold.apply(held, change).items().get(0).alerts()).isEmpty();
    }

    @Test
    void aCancelledOrderStaysOnTheBoardUntilTheCookHasSeenIt() {
        Order cancelled = Fold.apply(placed, new OrderCancelled("bobs", "order", 1, 2, LATER, "4", "Linda", null));
        var seen = new ItemAcknowledged("bobs", "order", 1, 3, LATER, "1", "Burger", List.of(Alert.VOIDED), "Bob");

        assertThat(cancelled.status()).isEqualTo(OrderStatus.CANCELLED);
        assertThat(cancelled.total()).isEqualTo("0.00");
        assertThat(cancelled.onBoard()).isTrue();
        assertThat(Fold.apply(cancelled, seen).onBoard()).isFalse();
    }

    @Test
    void anEventThatReopensAnOrderBringsItBackToAReaderThatForgotIt() {
        Order whole = Fold.stepOver(placed, 4);

        assertThat(Fold.apply(
                        null, new ItemsAdded("bobs", "order", 1, 4, LATER, List.of(BURGERS), "4", "Linda", whole)))
                .isEqualTo(placed.toBuilder().version(4).build());
    }

    @Test
    void anEventThatDoesNotFitItsOrderIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Fold.apply(null, cooked("1")));
        assertThatIllegalArgumentException().isThrownBy(() -> Fold.apply(placed, cooked("9")));
        assertThatIllegalArgumentException().isThrownBy(() -> Fold.apply(placed, placed(BURGERS)));
    }
}
