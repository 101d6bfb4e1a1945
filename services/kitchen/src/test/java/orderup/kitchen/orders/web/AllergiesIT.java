package orderup.kitchen.orders.web;

import static orderup.kitchen.SampleDiner.BURGER;
import static orderup.kitchen.SampleDiner.FRIES;
import static orderup.kitchen.SampleDiner.field;
import static orderup.testkit.RestaurantClient.at;
import static org.assertj.core.api.Assertions.assertThat;

import orderup.kitchen.SampleDiner;
import orderup.testkit.RestaurantClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class AllergiesIT {
    private final RestaurantClient diner = SampleDiner.open();

    @Test
    void whatADishContainsIsNoAlarm() {
        JsonNode order = diner.place(BURGER);

        assertThat(field(order, 0, "contains")).isEqualTo("['gluten']");
        assertThat(field(order, 0, "allergens")).isEqualTo("[]");
        assertThat(field(order, 0, "alerts")).isEqualTo("[]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"acknowledge", "start", "cook"})
    void anAllergyCanBeGivenUntilTheFoodIsOutAndMustBeAcknowledged(String step) {
        JsonNode order = diner.step(diner.place(BURGER), step, "");

        JsonNode told = diner.patch(at(order, 0), "{'allergens':['sesame']}").ok();

        assertThat(field(told, 0, "alerts")).isEqualTo("['allergens','changed']");
        assertThat(told.at("/items/0/was/allergens").toString()).isEqualTo("[]");
        JsonNode acknowledged = diner.step(order, "acknowledge", "");
        assertThat(field(acknowledged, 0, "alerts")).isEqualTo("[]");
        assertThat(field(acknowledged, 0, "was")).isEmpty();
    }

    @Test
    void aCookedLineTakesNoOtherChange() {
        JsonNode order = diner.step(diner.place(BURGER, FRIES), "cook", "{'station':'grill'}");

        assertThat(diner.patch(at(order, 0), "{'allergens':['sesame'],'quantity':2}")
                        .status())
                .isEqualTo(409);
        assertThat(diner.get(at(order)).ok()).isEqualTo(order);
    }

    @Test
    void anAllergyOfASeatOrTheTableReachesItsLinesAndThoseAddedLater() {
        JsonNode order = diner.place(
                "{'name':'Burger','quantity':1,'seat':1,'allergens':['fish']}",
                "{'name':'Fries','quantity':1,'seat':2}");

        diner.patch(at(order), "{'allergies':[{'seat':2,'allergens':['peanuts']},{'allergens':['milk']}]}")
                .ok();
        JsonNode more = diner.post(at(order) + "/items", "{'items':[{'name':'Pie','quantity':1,'seat':2}]}")
                .ok();

        assertThat(field(more, 0, "allergens")).isEqualTo("['fish','milk']");
        assertThat(field(more, 1, "allergens")).isEqualTo("['peanuts','milk']");
        assertThat(field(more, 2, "allergens")).isEqualTo("['peanuts','milk']");
        assertThat(field(more, 2, "alerts")).isEqualTo("['allergens']");
        JsonNode withdrawn = diner.patch(at(order), "{'allergies':[]}").ok();
        assertThat(field(withdrawn, 0, "allergens")).isEqualTo("['fish']");
        assertThat(field(withdrawn, 1, "alerts")).isEqualTo("['changed']");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'note':'nut allergy'}", "{'table':'9'}", "{'diningOption':'To go'}"})
    void aChangeToTheOrderIsMarkedOnEachLineThatIsStillAtAStation(String change) {
        JsonNode order = diner.place(BURGER, FRIES, "{'name':'Pie','quantity':1,'hold':true}");
        diner.step(order, "cook", "{'station':'fry'}");

        JsonNode changed = diner.patch(at(order), change).ok();

        assertThat(changed.path("items").findValues("alerts"))
                .map(JsonNode::size)
                .containsExactly(1, 0, 0);
        assertThat(changed.at("/was/table").asString()).isEqualTo("4");
        assertThat(diner.step(order, "acknowledge", "").path("was").isNull()).isTrue();
        assertThat(field(diner.patch(at(order), "{'guest':'Teddy'}").ok(), 0, "alerts"))
                .isEqualTo("[]");
    }
}
