package orderup.kitchen.orders.web;

import static orderup.kitchen.SampleDiner.BURGER;
import static orderup.kitchen.SampleDiner.FRIES;
import static orderup.kitchen.SampleDiner.addDish;
import static orderup.kitchen.SampleDiner.field;
import static orderup.testkit.RestaurantClient.at;
import static orderup.testkit.RestaurantClient.each;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import orderup.kitchen.SampleDiner;
import orderup.testkit.RestaurantClient;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class LineEditsIT {
    private final RestaurantClient diner = SampleDiner.open();

    @Test
    void anEditChangesOnlyWhatWasEditedWhateverTheMenuSaysNow() {
        JsonNode order = diner.place("{'name':'Burger','quantity':1,'seat':2,'modifiers':['Bacon','Bacon']}");
        addDish(diner, "burger", "{'name':'Burger','price':12,'modifiers':[{'name':'Bacon','price':2}]}");

        JsonNode noted = diner.patch(at(order, 0), "{'note':'rare','modifiers':['Bacon','Bacon']}")
                .ok();

        assertThat(field(noted, 0, "modifiers")).isEqualTo(field(order, 0, "modifiers"));
        assertThat(field(noted, 0, "amount")).isEqualTo("'13.00'");
        assertThat(field(noted, 0, "seat")).isEqualTo("2");
    }

    @Test
    void baconComesOffAFreeLineWhichStaysFree() {
        JsonNode order = diner.place("{'name':'Burger','quantity':1,'amount':0,'modifiers':['Bacon']}");

        JsonNode plain = diner.patch(at(order, 0), "{'modifiers':[]}").ok();

        assertThat(field(plain, 0, "modifiers")).isEqualTo("[]");
        assertThat(field(plain, 0, "amount")).isEqualTo("'0.00'");
    }

    @Test
    void aLineMovesToAnotherSeatCourseAndStationAndRemembersWhatTheCookLastSaw() {
        JsonNode order = diner.place("{'name':'Burger','quantity':1,'seat':1,'course':1}");

        diner.patch(at(order, 0), "{'quantity':2}").ok();
        JsonNode line = diner.patch(at(order, 0), "{'seat':null,'course':2,'station':'COLD'}")
                .ok()
                .at("/items/0");

        assertThat(line.has("seat")).isFalse();
        assertThat(line.path("course").asInt()).isEqualTo(2);
        assertThat(line.path("station").asString()).isEqualTo("cold");
        assertThat(line.at("/was/quantity").asInt()).isEqualTo(1);
        assertThat(line.at("/was/station").asString()).isEqualTo("grill");
        assertThat(diner.patch(at(order, 0), "{'station':'wok'}").text())
                .contains("station must be one of grill, fry, cold");
    }

    @Test
    void aServedTableIsFoundAfterManyLaterOrdersAndJoseWithoutHisAccent() {
        JsonNode served = diner.step(
                diner.step(
                        diner.post("/orders", "{'table':'77','guest':'José','by':'Tina','items':[" + BURGER + "]}")
                                .ok(),
                        "cook",
                        ""),
                "serve",
                "");
        IntStream.range(0, 25).forEach(n -> diner.place(FRIES));

        for (String query : List.of("77", "jose", "JOS%C3%89+tina")) {
            assertThat(diner.get("/orders/today?q=" + query).ok().path("orders"))
                    .containsExactly(served);
        }
        assertThat(each(
                        diner.get("/orders/today?limit=2&cursor="
                                        + diner.get("/orders/today?limit=2")
                                                .ok()
                                                .path("next")
                                                .asString())
                                .ok()
                                .path("orders"),
                        "number"))
                .containsExactly("24", "23");
    }
}
