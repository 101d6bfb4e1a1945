package orderup.ledger.reports;

import static orderup.ledger.TestLedger.SERVICE;
import static orderup.testkit.RestaurantClient.each;
import static orderup.testkit.RestaurantClient.totals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import orderup.ledger.SampleWeekend;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import orderup.web.access.Role;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** The expected figures were calculated from {@link SampleWeekend}, independently of the code. */
class ReportsIT {
    private static RestaurantClient restaurant;

    @BeforeAll
    static void recordOrders() {
        restaurant = SampleWeekend.record();
    }

    /** One string for each element, with all its values, including nested ones. */
    private static List<String> rows(JsonNode array) {
        return array.valueStream().map(ReportsIT::row).toList();
    }

    private static String row(JsonNode node) {
        return node.isContainer()
                ? node.valueStream().map(ReportsIT::row).collect(Collectors.joining(" "))
                : node.asString("");
    }

    @Test
    void salesAreSummedByBusinessDayLocalHourAndItem() {
        JsonNode sales = restaurant.get("/reports/sales").ok();
        assertThat(rows(sales.path("days"))).containsExactly("2026-03-07 5 5 27.00", "2026-03-08 2 3 21.00");
        assertThat(rows(sales.path("hours"))).containsExactly("1 1 3.00", "12 4 39.00", "13 2 6.00");
        assertThat(rows(sales.path("bestSellers")))
                .containsExactly("Burger 4 24.00", "Crème brûlée <b> 3 21.00", "Fries 1 3.00");
        assertThat(rows(restaurant.get("/reports/sales?to=2026-03-07").ok().path("hours")))
                .containsExactly("12 3 18.00", "13 2 9.00");
    }

    @Test
    void timingsLeaveOutImportedAndVoidedLines() {
        JsonNode timings = restaurant.get("/reports/timings").ok();
        // Of 50, 100, 200, 400 and 1,000, the 90th percentile lies six tenths of the way from the fourth to the fifth.
        assertThat(row(timings.path("all"))).isEqualTo(" 5 200.0 760.0 5 20.0 48.0");
        assertThat(rows(timings.path("byStation")))
                .containsExactly("grill 4 300.0 820.0 4 25.0 51.0", "fryer 1 50.0 50.0 1 5.0 5.0");
        assertThat(rows(timings.path("byCook")))
                .containsExactly("Bob 3 100.0 180.0 3 10.0 18.0", "Linda 2 700.0 940.0 2 45.0 57.0");
        assertThat(each(timings.path("byItem"), "name")).containsExactly("Burger", "Fries");
        assertThat(row(timings.path("late"))).isEqualTo("600 5 1 " + restaurant.id() + "-4 4 2026-03-07 1000.0");
        assertThat(restaurant
                        .get("/reports/timings?from=2026-03-08")
                        .ok()
                        .at("/all/toCook/medianSeconds")
                        .isNull())
                .isTrue();
    }

    @Test
    void correctionsAreGroupedByReason() {
        JsonNode corrections = restaurant.get("/reports/corrections").ok();
        assertThat(rows(corrections.path("voids"))).containsExactly("Burnt 2 2 9.00");
        assertThat(rows(corrections.path("recalls"))).containsExactly("Cold 1 1 0.00");
        assertThat(rows(corrections.path("cancellations"))).containsExactly(" 1 1 3.00");
    }

    @Test
    void modifiersAreCountedWholeAndTheWordsOfNotesWithoutFillers() {
        JsonNode words = restaurant.get("/reports/words").ok();
        assertThat(rows(words.path("modifiers"))).containsExactly("No onion 4", "no sugar 1");
        assertThat(rows(words.path("notes"))).containsExactly("crisp 2", "salt 1");
    }

    @Test
    void theSumsCanBeThrownAwayAndComeBackTheSame() {
        JsonNode before = restaurant.get("/reports/sales").ok();
        JdbcClient db = TestInfrastructure.get().db();
        db.sql("""
                WITH items AS (DELETE FROM ledger.daily_items WHERE restaurant = :id),
                sales AS (DELETE FROM ledger.daily_sales WHERE restaurant = :id RETURNING restaurant, business_day, imported)
                INSERT INTO ledger.stale_days SELECT * FROM sales
                """).param("id", restaurant.id()).update();
        assertThat(restaurant.get("/reports/sales").ok()).isEqualTo(before);
        assertThatThrownBy(() -> db.sql("DELETE FROM ledger.imported").update()).hasMessageContaining("append-only");
    }

    @Test
    void theSummaryCountsLiveAndImportedOrdersWithoutVoidsAndCancellations() {
        assertThat(totals(restaurant.summary())).isEqualTo("7 8 48.00");
        assertThat(totals(restaurant.get("/reports/summary?from=2026-03-08").ok()))
                .isEqualTo("2 3 21.00");
    }

    @Test
    void aCookMayNotReadTheReports() {
        assertThat(SERVICE.as(restaurant, Role.COOK).get("/reports/summary").status())
                .isEqualTo(403);
    }
}
