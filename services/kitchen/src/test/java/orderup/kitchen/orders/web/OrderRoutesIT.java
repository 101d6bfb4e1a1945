package orderup.kitchen.orders.web;

import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.BURGER;
import static orderup.testkit.RestaurantClient.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import orderup.kitchen.TestKitchen;
import orderup.testkit.Http;
import orderup.testkit.Http.Reply;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import orderup.testkit.service.StandInSignIn;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class OrderRoutesIT {
    private static final String ORDER = "{'items':[" + BURGER + "]}";

    private final RestaurantClient till = TestKitchen.newRestaurant();

    static Stream<Arguments> badOrders() {
        return Stream.of(
                arguments("{'items':[]}", "items must not be empty"),
                arguments("{}", "items must not be empty"),
                arguments("", "body is missing"),
                arguments("[]", "body must be a JSON object"),
                arguments("{'items':[null]}", "items[0] must not be null"),
                arguments(item("'quantity':0"), "items[0].quantity must be from 0.001"),
                arguments(item("'quantity':-1"), "items[0].quantity must be from 0.001"),
                arguments(item("'quantity':1e999999999"), "items[0].quantity must be from 0.001"),
                arguments(item("'quantity':1.0005"), "at most 3 decimals"),
                arguments(item("'quantity':'two'"), "items[0].quantity must be a number"),
                arguments(item("'quantity':1,'unitPrice':-1"), "items[0].unitPrice"),
                arguments(item("'quantity':1,'amount':1.005"), "items[0].amount must have at most 2 decimals in USD"),
                arguments(item("'quantity':1,'seat':1.5"), "items[0].seat must be a whole number"),
                arguments(item("'quantity':1,'seat':99999999999"), "items[0].seat is out of range"),
                arguments(
                        item("'quantity':1,'note':'a\\u0000b'"),
                        "items[0].note must be at most 2000 characters, with no NUL"),
                arguments(item("'quantity':1,'allergens':['\\ud800']"), "items[0].allergens[0]"),
                arguments(item("'quantity':1,'modifiers':[{'name':'x','price':-1}]"), "items[0].modifiers"),
                arguments(
                        item("'quantity':1,'modifiers':[{'nmae':'x'}]"),
                        "items[0].modifiers[0].nmae is not a known field"),
                arguments(item("'quantity':1,'alergens':['nuts']"), "items[0].alergens is not a known field"),
                arguments(item("'quantity':1,'quantity':2"), "Duplicate"),
                arguments("{'items':[", "body is not valid JSON at line 1"),
                arguments(ORDER + "{}", "body is not valid JSON"),
                arguments("{'x':" + "[".repeat(5_000), "nesting"),
                arguments("{'note':'" + "x".repeat(1_100_000) + "'}", "larger than the limit of 1 MiB"),
                arguments(
                        "{'items':[" + (BURGER + ",").repeat(1_000) + BURGER + "]}",
                        "items size must be between 0 and 1000"));
    }

    private static String item(String fields) {
        return "{'items':[{'name':'Fries'," + fields + "}]}";
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("badOrders")
    void aBadOrderIsRefusedWithItsCauseAndStoresNothing(String body, String cause) {
        Reply reply = till.post("/orders", body, "Content-Type", "application/json", "Idempotency-Key", "k");

        assertThat(reply.status()).as(reply.text()).isIn(400, 413);
        assertThat(reply.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(reply.json().path("detail").asString()).contains(cause);
        assertThat(till.post("/orders", ORDER, "Idempotency-Key", "k")
                        .ok()
                        .path("number")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void aKeyBelongsToItsPathAndItsBody() {
        Reply first = till.post("/orders", ORDER, "Idempotency-Key", "k");
        Reply again = till.post("/orders", ORDER, "Idempotency-Key", "k");

        assertThat(again.header("Location")).isEqualTo(first.header("Location")).endsWith(at(first.json()));
        assertThat(till.post("/orders", item("'quantity':2"), "Idempotency-Key", "k")
                        .status())
                .isEqualTo(422);
        assertThat(till.post(at(first.json()) + "/rush", "", "Idempotency-Key", "k")
                        .ok()
                        .path("rush")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aStepThatWasRefusedStaysRefusedUnderItsKey() {
        JsonNode order = till.place(BURGER);
        assertThat(till.post(at(order) + "/serve", "", "Idempotency-Key", "k").status())
                .isEqualTo(409);
        till.step(order, "cook", "");

        assertThat(till.post(at(order) + "/serve", "", "Idempotency-Key", "k").status())
                .isEqualTo(409);
        assertThat(till.get(at(order)).ok().path("status").asString()).isEqualTo("ready");
    }

    @Test
    void aPatchKeepsWhatItLeavesOutAndClearsWhatIsNull() {
        JsonNode order = till.place(BURGER);

        assertThat(till.patch(at(order), "{'guest':'Teddy'}").ok().path("table").asString())
                .isEqualTo("4");
        JsonNode cleared = till.patch(at(order), "{'table':null}").ok();
        assertThat(cleared.path("table").isNull()).isTrue();
        assertThat(cleared.path("guest").asString()).isEqualTo("Teddy");
        assertThat(till.patch(at(order), "{'guest':'\\u0000'}").status()).isEqualTo(400);
    }

    @Test
    void aChangeMadeOnAnOldVersionIsRefused() {
        JsonNode order = till.place(BURGER);

        Reply changed = till.patch(
                at(order, 0), "{'modifiers':['no onion',{'name':'cheese','price':'0.50'}]}", "If-Match", "\"1\"");

        assertThat(changed.ok().path("total").asString()).isEqualTo("6.45");
        assertThat(changed.header("ETag")).isEqualTo("\"2\"");
        assertThat(till.patch(at(order, 0), "{'note':'rare'}", "If-Match", "\"1\"")
                        .status())
                .isEqualTo(412);
        assertThat(till.post(at(order, 0) + "/cook", "", "If-Match", "1").status())
                .isEqualTo(412);
    }

    @Test
    void pastItsLimitOfRequestsTheKitchenRefusesAtOnceAndKeepsWhatItTook() throws SQLException {
        JsonNode order = till.place(BURGER);
        List<CompletableFuture<HttpResponse<Void>>> answers;
        try (Connection jam =
                        DriverManager.getConnection(TestInfrastructure.get().jdbcUrl());
                var sql = jam.createStatement()) {
            jam.setAutoCommit(false);
            sql.execute("LOCK kitchen.orders");
            HttpRequest add = till.http()
                    .request(till.path(at(order) + "/items"))
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(ORDER.replace('\'', '"')))
                    .build();
            answers = Stream.generate(() -> Http.CLIENT.sendAsync(add, HttpResponse.BodyHandlers.discarding()))
                    .limit(240)
                    .toList();
            eventually(() -> assertThat(answers)
                    .anyMatch(answer -> answer.isDone() && answer.join().statusCode() == 429));
        }

        List<HttpResponse<Void>> refused = answers.stream()
                .map(CompletableFuture::join)
                .filter(answer -> answer.statusCode() != 200)
                .toList();
        assertThat(refused)
                .allSatisfy(answer ->
                        assertThat(answer.headers().firstValue("Retry-After")).hasValue("1"));
        assertThat(till.get(at(order)).ok().path("items")).hasSize(1 + answers.size() - refused.size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en | Cannot serve 'New Bacon-ings' of order 1: it is queued.
            fr | Cannot serve 'New Bacon-ings' of order 1: it is queued.
            es | No se puede servir 'New Bacon-ings' del pedido 1: está en cola.
            """)
    void aRefusalOfTheRulesIsInTheCallersLanguage(String language, String detail) {
        Reply reply = till.post(at(till.place(BURGER)) + "/serve", "", "Accept-Language", language);

        assertThat(reply.status()).isEqualTo(409);
        assertThat(reply.json().path("detail").asString()).isEqualTo(detail);
        assertThat(reply.json().path("rule").asString()).isEqualTo("impossibleStep");
    }

    @Test
    void aStepIsOnlyARouteWhereItApplies() {
        JsonNode order = till.place(BURGER);

        assertThat(till.post(at(order) + "/void", "").status()).isEqualTo(404);
        assertThat(till.post(at(order, 0) + "/rush", "").status()).isEqualTo(404);
        assertThat(till.post(at(order, 0) + "/void", "").status()).isEqualTo(200);
    }

    @Test
    void aStationsTabletCooksOnlyItsOwnLines() {
        till.patch("", "{'stations':['grill','cold']}").ok();
        JsonNode order = till.place(BURGER, "{'name':'Salad','quantity':1,'station':'cold'}");
        String token = TestKitchen.SERVICE.bean(StandInSignIn.class).tokenFor(Role.COOK, till.id(), "cold");
        var tablet = new RestaurantClient(new Http(till.http().url(), token), till.id());

        assertThat(tablet.post(at(order, 0) + "/cook", "").status()).isEqualTo(403);
        assertThat(tablet.post("/orders", ORDER).status()).isEqualTo(403);
        assertThat(tablet.post(at(order, 1) + "/cook", "").status()).isEqualTo(200);
        assertThat(tablet.post(at(order, 1) + "/serve", "")
                        .json()
                        .path("detail")
                        .asString())
                .endsWith("of the station 'cold'.");
    }
}
