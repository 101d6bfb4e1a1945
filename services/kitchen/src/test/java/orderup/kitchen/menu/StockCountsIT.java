package orderup.kitchen.menu;

import static orderup.testkit.RestaurantClient.at;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import orderup.kitchen.SampleDiner;
import orderup.testkit.RestaurantClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class StockCountsIT {
    private final RestaurantClient diner = SampleDiner.open();

    private JsonNode orderFries(int left, int quantity) {
        diner.post("/menu/fries/stock", "{'left':" + left + "}").ok();
        return diner.post("/orders", "{'force':true,'items':[{'name':'Fries','quantity':" + quantity + "}]}")
                .ok();
    }

    private String left() {
        return diner.get("/menu").ok().at("/items/1/left").toString();
    }

    @Test
    void portionsThatWereNeverStartedComeBackOnce() {
        JsonNode order = orderFries(5, 5);

        diner.patch(at(order, 0), "{'quantity':3}").ok();
        assertThat(left()).isEqualTo("2");
        diner.post(at(order, 0) + "/void", "{'quantity':1}").ok();
        assertThat(left()).isEqualTo("3");
        diner.step(order, "cancel", "");
        diner.step(order, "cancel", "");
        assertThat(left()).isEqualTo("5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"start", "cook", "cook recall"})
    void foodThatWasStartedDoesNotComeBack(String steps) {
        JsonNode order = orderFries(5, 2);
        Stream.of(steps.split(" ", -1)).forEach(step -> diner.step(order, step, ""));

        diner.post(at(order, 0) + "/void", "").ok();

        assertThat(left()).isEqualTo("3");
    }

    @Test
    void aForcedOrderGivesBackOnlyWhatItTook() {
        JsonNode order = orderFries(2, 5);

        diner.patch(at(order, 0), "{'quantity':3}").ok();
        assertThat(left()).isEqualTo("0");
        diner.step(order, "cancel", "");
        assertThat(left()).isEqualTo("2");
    }

    @Test
    void aDishThatTheCookHas86dStaysOutWhenItsLinesAreVoided() {
        JsonNode order = orderFries(5, 2);
        diner.post("/menu/fries/stock", "{'left':0}").ok();

        diner.step(order, "cancel", "");

        assertThat(left()).isEqualTo("0");
    }
}
