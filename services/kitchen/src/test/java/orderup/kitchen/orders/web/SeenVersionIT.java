package orderup.kitchen.orders.web;

import static orderup.kitchen.SampleDiner.BURGER;
import static orderup.kitchen.SampleDiner.FRIES;
import static orderup.testkit.RestaurantClient.at;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import orderup.kitchen.SampleDiner;
import orderup.testkit.Concurrently;
import orderup.testkit.Http.Reply;
import orderup.testkit.RestaurantClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SeenVersionIT {
    private final RestaurantClient diner = SampleDiner.open();
    private final JsonNode order = diner.place(BURGER, FRIES);

    @ParameterizedTest
    @ValueSource(strings = {"start", "cook", "void", "acknowledge"})
    void aStepOnALineThatHasChangedUnseenIsRefused(String step) {
        JsonNode changed = diner.patch(at(order, 0), "{'quantity':3}").ok();

        Reply refused = diner.post(at(order, 0) + "/" + step, "{'seen':1}");

        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.text()).contains("'Burger' of order 1 has changed");
        assertThat(diner.get(at(order)).ok()).isEqualTo(changed);
        assertThat(diner.post(at(order, 0) + "/" + step, "{'seen':2}").status()).isEqualTo(200);
    }

    @Test
    void twoStationsNeverRefuseEachOtherAndADoubleTapIsNoError() {
        diner.patch(at(order, 1), "{'note':'no salt'}").ok();
        diner.step(order, "start", "{'station':'grill','seen':1}");
        diner.step(order, "cook", "{'station':'fry','seen':2}");

        JsonNode bumped = diner.step(order, "cook", "{'station':'grill','seen':1}");

        assertThat(bumped.path("status").asString()).isEqualTo("ready");
        assertThat(diner.step(order, "cook", "{'station':'grill','seen':1}")).isEqualTo(bumped);
    }

    @Test
    void aLineThatWasAddedOrRecalledOrPartlyVoidedUnseenIsNotSweptAlong() {
        diner.post(at(order) + "/items", "{'items':[{'name':'Fries','quantity':2}]}")
                .ok();
        assertThat(diner.post(at(order) + "/cook", "{'station':'fry','seen':1}").status())
                .isEqualTo(409);
        assertThat(diner.post(at(order) + "/cancel", "{'seen':1}").status()).isEqualTo(409);

        diner.post(at(diner.get(at(order)).ok(), 2) + "/void", "{'quantity':1}").ok();
        assertThat(diner.post(at(order) + "/cook", "{'station':'fry','seen':2}").status())
                .isEqualTo(409);

        diner.post(at(order, 0) + "/cook", "{'seen':1}").ok();
        diner.post(at(order, 0) + "/recall", "").ok();
        assertThat(diner.post(at(order, 0) + "/cook", "{'seen':1}").status()).isEqualTo(409);
    }

    @Test
    void ofTwoWaitersWhoEachAddOneBeerTheSecondIsTold() {
        List<Reply> replies = Concurrently.times(2, n -> diner.patch(at(order, 1), "{'quantity':2,'seen':1}"));

        assertThat(replies).map(Reply::status).containsExactlyInAnyOrder(200, 409);
    }

    @Test
    void anEditOfTheOrderGoesByChangesToTheOrderAlone() {
        diner.step(order, "cook", "{'station':'grill'}");

        assertThat(diner.patch(at(order), "{'note':'birthday','seen':1}").status())
                .isEqualTo(200);
        assertThat(diner.patch(at(order), "{'note':'no nuts','seen':2}").status())
                .isEqualTo(409);
        assertThat(diner.post(at(order, 1) + "/cook", "{'seen':2}").status()).isEqualTo(409);
        assertThat(diner.post(at(order, 1) + "/cook", "{'seen':99}").status()).isEqualTo(400);
    }
}
