package orderup.system.screens;

import orderup.system.AllServices;
import orderup.testkit.RestaurantClient;

/** A restaurant with a grill and a cold station, and an order line for each. */
final class TwoStations {
    static final String GRILLED =
            "{'name':'Burger','quantity':1,'station':'grill','modifiers':['extra pickle'],'note':'rare'}";
    static final String SALAD = "{'name':'Salad','quantity':1,'station':'cold'}";

    private TwoStations() {}

    static RestaurantClient withStations() {
        RestaurantClient client = AllServices.newRestaurant();
        client.patch("", "{'stations':['grill','cold']}").ok();
        return client;
    }
}
