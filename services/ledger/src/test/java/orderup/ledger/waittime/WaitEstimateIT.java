package orderup.ledger.waittime;

import static org.assertj.core.api.Assertions.assertThat;

import orderup.ledger.SampleWeekend;
import orderup.ledger.TestLedger;
import orderup.testkit.RestaurantClient;
import org.junit.jupiter.api.Test;

class WaitEstimateIT {
    private final RestaurantClient restaurant = SampleWeekend.record();

    @Test
    void theWaitIsQuotedFromTheRecentOrders() {
        assertThat(TestLedger.newRestaurant().get("/wait").ok().path("seconds").isNull())
                .isTrue();
        // The six that were cooked took 1,850 seconds in all, and none found a queue.
        assertThat(restaurant.get("/wait").ok().path("seconds").asInt()).isEqualTo(308);
    }
}
