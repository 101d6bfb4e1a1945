package orderup.system.orders;

import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.BURGER;
import static orderup.testkit.RestaurantClient.each;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import orderup.contracts.format.Json;
import orderup.system.AllServices;
import orderup.testkit.Concurrently;
import orderup.testkit.EventStream;
import orderup.testkit.Http.Reply;
import orderup.testkit.RestaurantClient;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What goes wrong in real kitchens, where no screen is involved. */
class ServiceCasesIT {
    private final RestaurantClient till = AllServices.newRestaurant();

    @Test
    void aTillThatSendsOneOrderTwiceGetsOneTicketCookedOnce() {
        List<Reply> replies = Concurrently.times(
                8, n -> till.post("/orders", "{'items':[" + BURGER + "]}", "Idempotency-Key", "ticket-1"));

        assertThat(replies).extracting(Reply::status).containsOnly(201);
        assertThat(replies).extracting(Reply::text).containsOnly(replies.get(0).text());
        assertThat(till.get("/orders").ok().path("orders")).hasSize(1);
        JsonNode cooked = Concurrently.times(5, n -> till.step(replies.get(0).json(), "cook", ""))
                .get(0);
        assertThat(each(till.recorded(cooked).path("events"), "type")).containsExactly("OrderPlaced", "BurgerCooked");
        assertThat(till.place(BURGER).path("number").asInt()).isEqualTo(2);
    }

    @Test
    void theGrillBumpsOnlyItsOwnItems() {
        JsonNode order = till.place(
                "{'name':'Burger','quantity':1,'station':'grill'}", "{'name':'Salad','quantity':1,'station':'cold'}");

        JsonNode bumped = till.step(order, "cook", "{'station':'Grill'}");

        assertThat(each(bumped.path("items"), "status")).containsExactly("cooked", "queued");
        assertThat(bumped.path("status").asString()).isEqualTo("open");
        eventually(() -> assertThat(till.board().path(0).path("items")).isEqualTo(bumped.path("items")));
    }

    @Test
    void theBusinessDayIsTheRestaurantsOwnAndTheReportsKeepToIt() {
        JsonNode order = till.placeCookAndServe(BURGER);
        LocalDate evening = Instant.parse(order.path("placedAt").asString())
                .atZone(ZoneId.of("America/New_York"))
                .toLocalDateTime()
                .minusHours(4)
                .toLocalDate();

        assertThat(till.recorded(order).path("businessDay").asString()).isEqualTo(evening.toString());
        assertThat(till.get("/reports/summary?from=" + evening + "&to=" + evening)
                        .text())
                .isEqualTo("{\"orders\":1,\"servedOrders\":1,\"items\":1,\"revenue\":\"5.95\",\"currency\":\"USD\"}");
        assertThat(till.get("/reports/summary?from=" + evening.plusDays(1))
                        .ok()
                        .path("revenue")
                        .asString())
                .isEqualTo("0.00");
    }

    @Test
    void aVoidStaysOnTheBoardUntilItIsAcknowledged() {
        JsonNode order = till.place(BURGER);
        JsonNode cancelled = till.step(order, "cancel", "{'reason':'walked out'}");

        eventually(() -> assertThat(each(till.board(), "status")).containsExactly("cancelled"));
        till.recorded(cancelled);
        assertThat(till.summary().path("orders").asInt()).isZero();
        assertThat(till.get("/orders").ok().path("orders")).isEmpty();
        till.step(order, "acknowledge", "");
        eventually(() -> assertThat(till.board()).isEmpty());
    }

    @Test
    void aRecallBringsBackAnOrderThatTheBoardHadForgotten() throws IOException {
        try (var screen = new EventStream(till)) {
            JsonNode served = till.placeCookAndServe(BURGER);
            JsonNode recalled = till.step(served, "recall", "{'from':'served'}");

            eventually(() -> assertThat(screen.names())
                    .containsExactly("snapshot", "OrderPlaced", "BurgerCooked", "ItemServed", "ItemRecalled"));
            assertThat(screen.all("ItemRecalled").get(0).path("order")).isEqualTo(recalled);
            assertThat(each(till.board(), "status")).containsExactly("ready");
            till.recorded(recalled);
            assertThat(till.summary().path("servedOrders").asInt()).isZero();
            eventually(() -> assertThat(screen.live()).isTrue());
        }
    }

    @Test
    void settingsReachTheScreensButTheCurrencyOfPastOrdersStays() throws IOException {
        try (var screen = new EventStream(till)) {
            till.patch("", "{'stations':['grill','cold'],'currency':'eur'}").ok();

            eventually(() -> assertThat(each(Json.MAPPER.valueToTree(screen.all("restaurant")), "currency"))
                    .contains("EUR"));
            assertThat(till.place(BURGER).path("items").path(0).path("station").asString())
                    .isEqualTo("grill");
            assertThat(till.patch("", "{'currency':'USD'}").status()).isEqualTo(409);
            assertThat(till.patch("", "{'stations':['Grill','grill']}").status())
                    .isEqualTo(400);
        }
    }
}
