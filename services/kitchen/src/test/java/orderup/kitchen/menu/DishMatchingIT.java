package orderup.kitchen.menu;

import static orderup.kitchen.SampleDiner.BURGER;
import static orderup.kitchen.SampleDiner.addDish;
import static orderup.kitchen.SampleDiner.field;
import static orderup.testkit.RestaurantClient.at;
import static orderup.testkit.RestaurantClient.each;
import static org.assertj.core.api.Assertions.assertThat;

import orderup.kitchen.SampleDiner;
import orderup.testkit.RestaurantClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class DishMatchingIT {
    private final RestaurantClient diner = SampleDiner.open();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Crème Brûlée   | CREME  BRULEE
            Bob’s Chili    | bob\\u0027s chili
            Bob\\u0027s Pie | Bobs Pie
            Weißwurst      | WEISSWURST
            Cheeseburger   | Cheese\\u00a0Burger
            """)
    void aTillsSpellingIsTheMenusDish(String onMenu, String sent) {
        addDish(diner, "dish", "{'name':'" + onMenu + "','price':7,'station':'cold'}");
        diner.post("/menu/dish/stock", "{'left':1}").ok();
        String line = "{'name':'" + sent + "','quantity':1}";

        JsonNode order = diner.place(line);

        assertThat(field(order, 0, "menuItem")).isEqualTo("'dish'");
        assertThat(field(order, 0, "amount")).isEqualTo("'7.00'");
        assertThat(field(order, 0, "station")).isEqualTo("'cold'");
        assertThat(diner.post("/orders", "{'items':[" + line + "]}").text()).contains("is 86'd");
    }

    @Test
    void aLineKeepsTheDishThatWasTappedThroughATwinAndARename() {
        addDish(diner, "lunch", "{'name':'Pad Thai','price':9,'modifiers':[{'name':'Egg','price':1}]}");
        addDish(
                diner,
                "dinner",
                "{'name':'Pad Thai','price':9,'allergens':['peanuts'],'modifiers':[{'name':'Egg','price':2}]}");

        JsonNode order = diner.place(
                "{'menuItem':'dinner','quantity':1}",
                "{'menuItem':'lunch','quantity':1}",
                "{'name':'Pad Thai','quantity':1}");
        addDish(diner, "dinner", "{'name':'Noodles','price':9,'modifiers':[{'name':'Egg','price':2}]}");

        assertThat(each(order.path("items"), "name")).containsOnly("Pad Thai");
        assertThat(order.path("items").findValues("contains"))
                .map(JsonNode::size)
                .containsExactly(1, 0, 1);
        assertThat(field(diner.patch(at(order, 0), "{'modifiers':['Egg']}").ok(), 0, "amount"))
                .isEqualTo("'11.00'");
    }

    @Test
    void aLineMustNameADishThatIsThere() {
        assertThat(diner.post("/orders", "{'items':[{'menuItem':'gone','quantity':1}]}")
                        .text())
                .contains("items[0].menuItem 'gone' is not on the menu");
        assertThat(diner.post("/orders", "{'items':[{'quantity':1}]}").text())
                .contains("items[0].name must not be blank");
        assertThat(diner.place(BURGER).path("number").asInt()).isEqualTo(1);
    }
}
