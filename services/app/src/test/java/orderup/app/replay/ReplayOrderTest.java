package orderup.app.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import orderup.contracts.Sale;
import orderup.contracts.SoldItem;
import orderup.kitchen.imports.orderfile.ParsedSale;
import org.junit.jupiter.api.Test;

class ReplayOrderTest {
    private static ParsedSale entry(int row, String at, int quantity) {
        var fries = new SoldItem("Fries", BigDecimal.valueOf(quantity), BigDecimal.valueOf(quantity), List.of(), null);
        var sale = new Sale(
                "id",
                LocalDate.of(2026, 3, 7),
                at == null ? null : Instant.parse(at),
                "USD",
                "row " + row,
                null,
                null,
                null,
                null,
                null,
                true,
                List.of(fries));
        return new ParsedSale(sale, quantity < 0, row);
    }

    @Test
    void aFileWithTimesIsPlayedAtItsOwnPaceWithoutItsNightsOrRefunds() {
        List<ReplayOrder> orders = ReplayOrder.all(List.of(
                entry(2, "2026-03-08T16:00:00Z", 1),
                entry(3, "2026-03-07T23:02:00Z", -1),
                entry(4, "2026-03-07T23:01:30Z", 1),
                entry(5, "2026-03-07T23:00:00Z", 1)));
        assertThat(orders).extracting(ReplayOrder::reference).containsExactly("row 5", "row 4", "row 2");
        assertThat(orders.get(1).delayAfter(orders.get(0))).hasSeconds(90);
        assertThat(orders.get(2).delayAfter(orders.get(1))).hasMinutes(10);
    }

    @Test
    void aFileWithoutTimesIsPlayedAsItStandsAnOrderASecond() {
        List<ReplayOrder> orders = ReplayOrder.all(List.of(entry(3, null, 1), entry(2, null, 1)));
        assertThat(orders).extracting(ReplayOrder::reference).containsExactly("row 2", "row 3");
        assertThat(orders.get(1).delayAfter(orders.get(0))).hasSeconds(1);
    }
}
