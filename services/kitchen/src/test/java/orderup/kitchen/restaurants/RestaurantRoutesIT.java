package orderup.kitchen.restaurants;

import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.each;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import orderup.contracts.Restaurant;
import orderup.contracts.Topics;
import orderup.contracts.format.Json;
import orderup.kitchen.TestKitchen;
import orderup.testkit.Http.Reply;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestaurantRoutesIT {
    private final RestaurantClient till = TestKitchen.newRestaurant();

    @ParameterizedTest
    @CsvSource({"timeZone, Mars/Olympus", "currency, DOLLARS", "country, USA", "dayStartsAt, 25:00", "id, Bob s"})
    void aRestaurantsSettingsAreChecked(String field, String value) {
        var settings = new HashMap<>(Map.of("id", "fresh", "name", "Fresh", "timeZone", "UTC", "currency", "EUR"));
        settings.put(field, value);

        Reply reply = till.http().post("/api/v1/restaurants", Json.MAPPER.writeValueAsString(settings));

        assertThat(reply.status()).isEqualTo(400);
        assertThat(each(reply.json().path("errors"), "field")).containsExactly(field);
    }

    @Test
    void eachChangeOfTheSettingsIsPublished() {
        till.patch("", "{'name':'Pier Diner'}").ok();

        eventually(() -> assertThat(TestInfrastructure.get().records(Topics.RESTAURANTS, till.id()))
                .map(record ->
                        Json.MAPPER.readValue(record.value(), Restaurant.class).name())
                .containsExactly("Wharf Diner", "Pier Diner"));
    }
}
