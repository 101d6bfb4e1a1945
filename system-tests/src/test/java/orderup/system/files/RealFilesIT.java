package orderup.system.files;

import static orderup.system.files.Uploads.imported;
import static orderup.testkit.RestaurantClient.totals;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import orderup.system.AllServices;
import orderup.testkit.Prerequisites;
import orderup.testkit.RestaurantClient;
import orderup.testkit.process.CommandProcess;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Real exports, against the totals that come with them. */
@Tag(Prerequisites.ORDER_FILES)
class RealFilesIT {
    private final RestaurantClient restaurant = AllServices.newRestaurant();

    private static byte[] file(String name) throws IOException {
        return Files.readAllBytes(Prerequisites.orderFile(name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chipotle.tsv           | ?date=2026-03-07 | 1834 4972 34500.16  | is a line's total
            balaji.csv             | ''               | 1000 8162 275230.00 | month-first, as 597 of them show
            square-items.csv       | ''               | 3 23 1089.35        | Square
            toast-items.csv        | ''               | 3 6 23.85           | Toast
            spreadsheet-europe.csv | ''               | 2 4 1265.20         | windows-1252 text, separated by semicolons
            """)
    void eachFileGivesItsTotalsAndSaysHowItWasRead(String name, String query, String totals, String said)
            throws IOException {
        JsonNode answer = imported(restaurant, query, file(name));
        assertThat(totals(answer)).isEqualTo(totals);
        assertThat(totals(restaurant.summary())).isEqualTo(totals);
        assertThat(answer.path("reading").toString()).contains(said);
    }

    @Test
    void aSaleAfterMidnightBelongsToTheEveningBefore() throws IOException {
        imported(restaurant, "", file("square-items.csv"));
        assertThat(totals(restaurant
                        .get("/reports/summary?from=2026-03-07&to=2026-03-07")
                        .ok()))
                .isEqualTo("3 24 1091.85");
    }

    @Test
    void theTopSellerIsTheChickenBowl() throws IOException {
        imported(restaurant, "?date=2026-03-07", file("chipotle.tsv"));
        JsonNode best =
                restaurant.get("/reports/sales").ok().path("bestSellers").path(0);
        assertThat(best.path("name").asString() + " " + best.path("quantity")).isEqualTo("Chicken Bowl 761");
    }

    @Test
    void theCafesOrdersTakeTheirNamesAndPricesFromItsMenu() throws IOException {
        assertThat(restaurant.upload("/imports", file("cafe-orders.csv")).text())
                .contains("orderup menu import");
        assertThat(CommandProcess.run(
                                "menu",
                                "import",
                                Prerequisites.orderFile("cafe-menu.csv"),
                                "--data",
                                AllServices.get().data(),
                                "--restaurant",
                                restaurant.id())
                        .out())
                .contains("Imported 32 items, 32 of them new.");
        assertThat(imported(restaurant, "", file("cafe-orders.csv")).path("skipped"))
                .hasSize(137);
        assertThat(totals(restaurant.summary())).isEqualTo("5343 12097 159217.90");
        assertThat(totals(restaurant
                        .get("/reports/summary?from=2023-02-01&to=2023-02-28")
                        .ok()))
                .startsWith("1675 ")
                .endsWith(" 50790.35");
    }
}
