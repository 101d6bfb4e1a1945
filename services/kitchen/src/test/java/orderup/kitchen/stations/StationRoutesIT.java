package orderup.kitchen.stations;

import static orderup.kitchen.SampleDiner.BURGER;
import static orderup.kitchen.SampleDiner.FRIES;
import static orderup.kitchen.SampleDiner.field;
import static orderup.testkit.RestaurantClient.at;
import static orderup.testkit.RestaurantClient.each;
import static org.assertj.core.api.Assertions.assertThat;

import orderup.kitchen.SampleDiner;
import orderup.kitchen.TestKitchen;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.service.StandInSignIn;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StationRoutesIT {
    private final RestaurantClient diner = SampleDiner.open();
    private final RestaurantClient fryTablet = new RestaurantClient(
            new Http(
                    diner.http().url(),
                    TestKitchen.SERVICE.bean(StandInSignIn.class).tokenFor(Role.COOK, diner.id(), "fry")),
            diner.id());

    @Test
    void dishesOpenLinesTimersTabletsAndTillsFollowARename() {
        diner.patch("", "{'stationTimers':[{'station':'fry','warnAfterSeconds':60,'lateAfterSeconds':90}]}")
                .ok();
        JsonNode order = diner.place(BURGER, FRIES);

        JsonNode settings = diner.post("/stations/fry/rename", "{'to':'fryer'}").ok();

        assertThat(settings.path("stations")).map(JsonNode::asString).containsExactly("grill", "fryer", "cold");
        assertThat(each(settings.path("stationTimers"), "station")).containsExactly("fryer");
        assertThat(each(diner.get("/menu").ok().path("items"), "station")).containsExactly("grill", "fryer");
        assertThat(each(diner.get(at(order)).ok().path("items"), "station")).containsExactly("grill", "fryer");
        assertThat(field(diner.place("{'name':'Rings','quantity':1,'station':'fry'}"), 0, "station"))
                .isEqualTo("'fryer'");
        assertThat(fryTablet.post(at(order, 0) + "/cook", "").status()).isEqualTo(403);
        assertThat(field(fryTablet.post(at(order, 1) + "/cook", "{'seen':1}").ok(), 1, "alerts"))
                .isEqualTo("[]");
    }

    @Test
    void aTabletWhoseStationIsGoneBumpsNothing() {
        JsonNode order = diner.place(BURGER, FRIES);
        diner.patch("", "{'stations':['grill','cold']}").ok();

        assertThat(fryTablet.post(at(order, 0) + "/cook", "").text()).contains("'fry' no longer exists");
        assertThat(fryTablet.post(at(order, 1) + "/cook", "").status()).isEqualTo(403);
    }

    @Test
    void aRenameThatIsRefusedChangesNothing() {
        JsonNode order = diner.place(FRIES);

        assertThat(diner.post("/stations/fry/rename", "{'to':'Grill'}").status())
                .isEqualTo(409);
        assertThat(diner.post("/stations/wok/rename", "{'to':'pan'}").status()).isEqualTo(404);
        assertThat(diner.get(at(order)).ok()).isEqualTo(order);
    }
}
