package orderup.kitchen;

import orderup.testkit.RestaurantClient;
import orderup.testkit.service.RunningService;
import orderup.testkit.service.StandInSignIn;

/** The kitchen alone, started once for all the tests of this module. */
public final class TestKitchen {
    public static final RunningService SERVICE = RunningService.start(KitchenService.class, StandInSignIn.class);

    private TestKitchen() {}

    public static RestaurantClient newRestaurant() {
        return RestaurantClient.open(SERVICE.admin());
    }
}
