package orderup.system.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.system.files.Uploads.imported;
import static orderup.testkit.RestaurantClient.BURGER;
import static orderup.testkit.RestaurantClient.at;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    private static RestaurantClient till;

    /** Open, served, voided and cancelled orders, two with one reference, an imported order and a refund. */
    @BeforeAll
    static void service() {
        till = AllServices.newRestaurant();
        till.recorded(till.placeCookAndServe(
                BURGER, "{'name':'=1+1','quantity':1.125,'amount':3,'modifiers':['a, b'],'note':'@home\\nsoon'}"));
        till.recorded(till.place("{'name':'Total','quantity':1,'amount':9}", "{'name':'NULL','quantity':1}"));
        till.recorded(till.post(at(till.place(BURGER, BURGER), 0) + "/void", "").ok());
        till.recorded(till.step(till.place(BURGER), "cancel", ""));
        for (int twice = 0; twice < 2; twice++) {
            till.recorded(till.post("/orders", "{'reference':'7','items':[" + BURGER + "]}")
                    .ok());
        }
        imported(till, "", "order,date,item,qty,net sales\n1,2026-03-07,Tea,3,6\n2,2026-03-08,Tea,-1,-2\n");
        assertThat(till.summary().toString())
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
        assertThat(imported(empty, "", export(till, "?format=" + format)).path("skipped"))
                .isEmpty();
        for (String report : List.of("summary", "sales", "words")) {
            assertThat(empty.get("/reports/" + report).ok())
                    .isEqualTo(till.get("/reports/" + report).ok());
        }
    }

    @Test
    void anExportImportedWhereItCameFromAddsNothing() throws Exception {
        JsonNode before = till.summary();
        imported(till, "", export(till, ""));
        assertThat(till.summary()).isEqualTo(before);
    }

    @Test
    void javaSerializationIsWrittenButNotReadUnlessAllowed() throws Exception {
        assertThat(Uploads.send(AllServices.newRestaurant(), "/imports", export(till, "?format=java"))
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
                                till.id(),
                                "--from",
                                "2026-03-08")
                        .out())
                .contains(",'=1+1,", "\"'@home", ",refund,")
                .doesNotContain(",2026-03-07,");
    }

    @Test
    void anExportOfManyPagesHasEachLineOnce() throws Exception {
        RestaurantClient busy = AllServices.newRestaurant();
        imported(
                busy,
                "?date=2026-03-07",
                IntStream.range(0, 1_200)
                        .mapToObj(n -> n + ",Tea,2\n")
                        .collect(Collectors.joining("", "order,item,total\n", "")));
        assertThat(new String(export(busy, ""), UTF_8).lines()).hasSize(1_201).doesNotHaveDuplicates();
    }
}
