package orderup.system.operating;

import static orderup.system.operating.StoredData.importSales;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.system.AllServices;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import orderup.testkit.process.CommandProcess;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class LedgerRebuildIT {
    private final RestaurantClient restaurant = AllServices.newRestaurant();
    private final JdbcClient db = TestInfrastructure.get().db();
    private final Path data = AllServices.get().data();

    @Test
    void theLedgersTablesComeBackFromItsJournal() {
        JsonNode voided = restaurant.place(RestaurantClient.BURGER, RestaurantClient.BURGER);
        restaurant.recorded(restaurant
                .post(RestaurantClient.at(voided, 0) + "/void", "{'reason':'dropped'}")
                .ok());
        restaurant.recorded(restaurant.placeCookAndServe(RestaurantClient.BURGER));
        importSales(restaurant, "Order,Date,Item,Quantity,Price\n7,2024-03-01,Fries,3,2.00\n", 1);
        JsonNode summary = restaurant.summary();
        Map<String, List<String>> original = derivedRows();
        for (String damage : List.of(
                "UPDATE ledger.orders SET total = 0, id = id || 'x' WHERE restaurant = ?",
                "UPDATE ledger.items SET order_id = '~' || order_id WHERE restaurant = ?",
                "DELETE FROM ledger.corrections WHERE restaurant = ?",
                "DELETE FROM ledger.import_days WHERE restaurant = ?",
                "UPDATE ledger.daily_sales SET business_day = business_day - 9, revenue = 1 WHERE restaurant = ?",
                "DELETE FROM ledger.daily_items WHERE restaurant = ?")) {
            assertThat(db.sql(damage).param(restaurant.id()).update())
                    .as(damage)
                    .isPositive();
        }
        assertThat(restaurant.summary()).isNotEqualTo(summary);

        assertThat(CommandProcess.run("rebuild-ledger", "--data", data).out()).contains("Rebuilt");

        assertThat(restaurant.summary()).isEqualTo(summary);
        assertThat(derivedRows()).isEqualTo(original);
    }

    private Map<String, List<String>> derivedRows() {
        // Asking for a report brings the daily totals up to date.
        restaurant.get("/reports/words").ok();
        return Stream.of("orders", "items", "corrections", "import_days", "daily_sales", "daily_items", "daily_words")
                .collect(Collectors.toMap(
                        table -> table,
                        table -> db.sql("SELECT t::text FROM ledger." + table + " t WHERE restaurant = ? ORDER BY 1")
                                .param(restaurant.id())
                                .query(String.class)
                                .list()));
    }
}
