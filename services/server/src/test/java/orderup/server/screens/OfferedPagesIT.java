package orderup.server.screens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orderup.contracts.Restaurant;
import orderup.server.TestServer;
import orderup.testkit.Http;
import orderup.testkit.service.StandInSignIn;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfferedPagesIT {
    private final Restaurant restaurant = TestServer.kitchen().openRestaurant();
    private final String url = TestServer.clientOf(restaurant).http().url();
    private final String home = "/r/" + restaurant.id();

    @ParameterizedTest
    @CsvSource({
        "COOK, grill, station expo guests",
        "VIEWER, , expo guests",
        "SERVER, , order station expo serve guests specials"
    })
    void aCallerIsOfferedOnlyThePagesThatItMayUse(Role role, @Nullable String station, String pages) {
        Http caller = caller(role, station);
        List<String> expected = List.of(pages.split(" "));

        assertThat(Pattern.compile("href=\"" + home + "/(\\w+)\"")
                        .matcher(caller.get(home).text())
                        .results()
                        .map(link -> link.group(1))
                        .distinct())
                .containsExactlyElementsOf(expected);
        Stream.of("order", "station", "expo", "serve", "guests")
                .forEach(page -> assertThat(caller.get(home + "/" + page).status())
                        .as(page)
                        .isEqualTo(expected.contains(page) ? 200 : 403));
    }

    @Test
    void aStationsTabletOnlyWatchesExpo() {
        assertThat(caller(Role.COOK, "grill").get(home + "/expo").text()).contains("data-works=\"false\"");
    }

    @Test
    void aCookCannotFollowAnotherRestaurantOnTheirStream() {
        String other = TestServer.kitchen().openRestaurant().id();

        assertThat(caller(Role.COOK, null)
                        .get("/api/v1/restaurants/" + restaurant.id() + "/stream?also=" + other)
                        .status())
                .isEqualTo(403);
    }

    private Http caller(Role role, @Nullable String station) {
        return new Http(url, TestServer.get().bean(StandInSignIn.class).tokenFor(role, restaurant.id(), station));
    }
}
