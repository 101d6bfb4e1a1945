package orderup.kitchen.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.testkit.RestaurantClient.totals;
import static org.assertj.core.api.Assertions.assertThat;

import orderup.kitchen.TestKitchen;
import orderup.testkit.RestaurantClient;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MenuImportIT {
    private final RestaurantClient restaurant = TestKitchen.newRestaurant();

    @Test
    void aMenuFileChangesOnlyWhatItHasColumnsFor() {
        restaurant
                .upload(
                        "/menu/import",
                        "Dish;Price;Station;Extras\nBurger;5,95 €;grill;Bacon +1,50, No onion\nTea;free;;\n"
                                .getBytes(UTF_8))
                .ok();
        JsonNode answer = restaurant
                .upload("/menu/import", "name,price\nburger,6.50\nPie,-1\n".getBytes(UTF_8))
                .ok();
        assertThat(answer.path("skipped").toString()).contains("below zero");
        assertThat(restaurant.get("/menu").ok().path("items"))
                .singleElement()
                .asString()
                .contains("\"price\":\"6.50\"", "\"station\":\"grill\"", "{\"name\":\"Bacon\",\"price\":\"1.50\"}");
    }

    @Test
    void aTillsSpellingInAFileIsTheMenusDish() {
        restaurant
                .upload("/menu/import", "name,price\nChef’s crème,6\nPapa,2\n".getBytes(UTF_8))
                .ok();
        String id = restaurant.get("/menu").ok().at("/items/0/id").asString();

        assertThat(totals(restaurant
                        .upload("/imports?date=2026-03-07", "order,item\n1,CHEF'S CREME\n".getBytes(UTF_8))
                        .ok()))
                .isEqualTo("1 1 6.00");
        restaurant
                .upload("/menu/import", "name,price\nChef's creme,7\nPapá,3\nPapa,4\n".getBytes(UTF_8))
                .ok();

        JsonNode menu = restaurant.get("/menu").ok().path("items");
        assertThat(RestaurantClient.each(menu, "price")).containsExactly("7.00", "4.00", "3.00");
        assertThat(menu.at("/0/id").asString()).isEqualTo(id);
    }

    @Test
    void anIdThatASpreadsheetGaveDecimalsIsTheSameItem() {
        restaurant
                .upload("/menu/import", "id,name,price\n101,Burger,6\n".getBytes(UTF_8))
                .ok();
        assertThat(restaurant
                        .upload("/menu/import", "id,name,price\n101.0,Burger,7\n".getBytes(UTF_8))
                        .ok()
                        .path("added")
                        .asInt())
                .isZero();
        assertThat(totals(restaurant
                        .upload("/imports?date=2026-03-07", "order,item id\n1,101.0\n1.0,101\n".getBytes(UTF_8))
                        .ok()))
                .isEqualTo("1 2 14.00");
    }
}
