package orderup.system.files;

import static orderup.testkit.RestaurantClient.each;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import orderup.system.AllServices;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Every figure here was worked out on paper from {@link Saturday}. */
class ReportsIT {
    private static RestaurantClient till;

    @BeforeAll
    static void service() throws IOException {
        till = Saturday.served();
    }

    /** Each element's values in turn, nested ones too. */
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
        JsonNode sales = till.get("/reports/sales").ok();
        assertThat(rows(sales.path("days"))).containsExactly("2026-03-07 5 5 27.00", "2026-03-08 2 3 21.00");
        assertThat(rows(sales.path("hours"))).containsExactly("1 1 3.00", "12 4 39.00", "13 2 6.00");
        assertThat(rows(sales.path("bestSellers")))
                .containsExactly("Burger 4 24.00", "Crème brûlée <b> 3 21.00", "Fries 1 3.00");
        assertThat(rows(till.get("/reports/sales?to=2026-03-07").ok().path("hours")))
                .containsExactly("12 3 18.00", "13 2 9.00");
    }

    @Test
    void timingsLeaveOutImportedAndVoidedLines() {
        JsonNode timings = till.get("/reports/timings").ok();
        // Of 50, 100, 200, 400 and 1,000, the 90th percentile lies six tenths of the way from the fourth to the fifth.
        assertThat(row(timings.path("all"))).isEqualTo(" 5 200.0 760.0 5 20.0 48.0");
        assertThat(rows(timings.path("byStation")))
                .containsExactly("grill 4 300.0 820.0 4 25.0 51.0", "fryer 1 50.0 50.0 1 5.0 5.0");
        assertThat(rows(timings.path("byCook")))
                .containsExactly("Bob 3 100.0 180.0 3 10.0 18.0", "Linda 2 700.0 940.0 2 45.0 57.0");
        assertThat(each(timings.path("byItem"), "name")).containsExactly("Burger", "Fries");
        assertThat(row(timings.path("late"))).isEqualTo("600 5 1 " + till.id() + "-4 4 2026-03-07 1000.0");
        assertThat(till.get("/reports/timings?from=2026-03-08")
                        .ok()
                        .at("/all/toCook/medianSeconds")
                        .isNull())
                .isTrue();
    }

    @Test
    void correctionsAreGroupedByReason() {
        JsonNode corrections = till.get("/reports/corrections").ok();
        assertThat(rows(corrections.path("voids"))).containsExactly("Burnt 2 2 9.00");
        assertThat(rows(corrections.path("recalls"))).containsExactly("Cold 1 1 0.00");
        assertThat(rows(corrections.path("cancellations"))).containsExactly(" 1 1 3.00");
    }

    @Test
    void wordsAreCountedWithoutFillers() {
        JsonNode words = till.get("/reports/words").ok();
        assertThat(rows(words.path("modifiers"))).containsExactly("no 5", "onion 4", "sugar 1");
        assertThat(rows(words.path("notes"))).containsExactly("crisp 2", "salt 1");
    }

    @ParameterizedTest
    @CsvSource({"teddy+ONION, 1", "creme, 1", "%234, 1", "%25, 1", "_, 0", "fries, 5", "a7, 1"})
    void historyIsSearchedByItsWords(String query, int found) {
        assertThat(till.get("/history?q=" + query).ok().path("orders")).hasSize(found);
    }

    @Test
    void pagesOfHistoryRunThroughImportedAndLiveOrdersAlike() {
        List<String> ids = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = till.get("/history?limit=2" + cursor).ok();
            ids.addAll(each(page.path("orders"), "id"));
            cursor = page.path("next").isNull()
                    ? null
                    : "&cursor=" + page.path("next").asString();
        }
        assertThat(ids).hasSize(11).doesNotHaveDuplicates().endsWith(till.id() + "-1");
        assertThat(till.get("/history/" + ids.get(0)).ok().toString())
                .contains("\"reference\":\"A8\"", "\"imported\":{");
        assertThat(AllServices.newRestaurant().get("/history/" + ids.get(0)).status())
                .isEqualTo(404);
    }

    @Test
    void theSumsCanBeThrownAwayAndComeBackTheSame() {
        JsonNode before = till.get("/reports/sales").ok();
        JdbcClient db = TestInfrastructure.get().db();
        db.sql("""
                WITH items AS (DELETE FROM ledger.daily_items WHERE restaurant = :id),
                sales AS (DELETE FROM ledger.daily_sales WHERE restaurant = :id RETURNING restaurant, business_day, imported)
                INSERT INTO ledger.stale_days SELECT * FROM sales
                """).param("id", till.id()).update();
        assertThat(till.get("/reports/sales").ok()).isEqualTo(before);
        assertThatThrownBy(() -> db.sql("DELETE FROM ledger.imported").update()).hasMessageContaining("append-only");
    }

    @Test
    void theWaitIsQuotedFromTheRecentOrders() {
        assertThat(AllServices.newRestaurant().get("/wait").ok().path("seconds").isNull())
                .isTrue();
        // The six that were cooked took 1,850 seconds in all, and none found a queue.
        assertThat(till.get("/wait").ok().path("seconds").asInt()).isEqualTo(308);
    }
}
