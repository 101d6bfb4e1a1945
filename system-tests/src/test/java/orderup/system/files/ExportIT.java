package orderup.system.files;

import static orderup.system.files.Uploads.imported;
import static orderup.testkit.RestaurantClient.BURGER;
import static orderup.testkit.RestaurantClient.at;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import orderup.system.AllServices;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.process.CommandProcess;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ExportIT {
    private static RestaurantClient restaurant;

    /** Open, served, voided and cancelled orders, two with one reference, an imported order and a refund. */
    @BeforeAll
    static void service() {
        restaurant = AllServices.newRestaurant();
        restaurant.recorded(restaurant.placeCookAndServe(
                BURGER, "{'name':'=1+1','quantity':1.125,'amount':3,'modifiers':['a, b'],'note':'@home\\nsoon'}"));
        restaurant.recorded(
                restaurant.place("{'name':'Total','quantity':1,'amount':9}", "{'name':'NULL','quantity':1}"));
        restaurant.recorded(restaurant
                .post(at(restaurant.place(BURGER, BURGER), 0) + "/void", "")
                .ok());
        restaurant.recorded(restaurant.step(restaurant.place(BURGER), "cancel", ""));
        for (int twice = 0; twice < 2; twice++) {
            restaurant.recorded(restaurant
                    .post("/orders", "{'reference':'7','items':[" + BURGER + "]}")
                    .ok());
        }
        imported(restaurant, "", "order,date,item,qty,net sales\n1,2026-03-07,Tea,3,6\n2,2026-03-08,Tea,-1,-2\n");
        assertThat(restaurant.summary().toString())
                .contains("\"orders\":6,\"servedOrders\":2,\"items\":9.125,\"revenue\":\"39.80\"");
    }

    private static byte[] export(RestaurantClient from, String query) throws Exception {
        var response = Http.CLIENT.send(
                from.http().request(from.path("/export" + query)).build(), HttpResponse.BodyHandlers.ofByteArray());
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "xml", "protobuf", "cbor", "binary"})
    void anExportImportedIntoAnEmptyRestaurantGivesTheSameReports(String format) throws Exception {
        RestaurantClient empty = AllServices.newRestaurant();
        assertThat(imported(empty, "", export(restaurant, "?format=" + format)).path("skipped"))
                .isEmpty();
        for (String report : List.of("summary", "sales", "words")) {
            assertThat(empty.get("/reports/" + report).ok())
                    .isEqualTo(restaurant.get("/reports/" + report).ok());
        }
    }

    @Test
    void anExportImportedWhereItCameFromAddsNothing() throws Exception {
        JsonNode before = restaurant.summary();
        imported(restaurant, "", export(restaurant, ""));
        assertThat(restaurant.summary()).isEqualTo(before);
    }

    @Test
    void javaSerializationIsWrittenButNotReadUnlessAllowed() throws Exception {
        assertThat(AllServices.newRestaurant()
                        .upload("/imports", export(restaurant, "?format=java"))
                        .status())
                .isEqualTo(400);
    }

    @Test
    void theCommandKeepsFormulasAsText() {
        assertThat(CommandProcess.run(
                                "export",
                                "--data",
                                AllServices.get().data(),
                                "--restaurant",
                                restaurant.id(),
                                "--from",
                                "2026-03-08")
                        .out())
                .contains(",'=1+1,", "\"'@home", ",refund,")
                .doesNotContain(",2026-03-07,");
    }
}
