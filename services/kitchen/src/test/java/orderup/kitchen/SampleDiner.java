package orderup.kitchen;

import orderup.testkit.RestaurantClient;
import tools.jackson.databind.JsonNode;

/** A restaurant with the stations grill, fry and cold. Its burger costs 10.00 and contains gluten. */
public final class SampleDiner {
    public static final String BURGER = "{'name':'Burger','quantity':1}";
    public static final String FRIES = "{'name':'Fries','quantity':1}";

    private SampleDiner() {}

    public static RestaurantClient open() {
        RestaurantClient diner = TestKitchen.newRestaurant();
        diner.patch("", "{'stations':['grill','fry','cold']}").ok();
        addDish(diner, "burger", """
                {'name':'Burger','price':10,'station':'grill','allergens':['gluten'],
                 'modifiers':[{'name':'Bacon','price':1.5},{'name':'No onion'}]}""");
        addDish(diner, "fries", "{'name':'Fries','price':3,'station':'fry'}");
        return diner;
    }

    public static void addDish(RestaurantClient diner, String id, String json) {
        diner.http().send("PUT", diner.path("/menu/" + id), json).ok();
    }

    /** A field of a line, as JSON with single quotes. */
    public static String field(JsonNode order, int line, String name) {
        return order.path("items").path(line).path(name).toString().replace('"', '\'');
    }
}
