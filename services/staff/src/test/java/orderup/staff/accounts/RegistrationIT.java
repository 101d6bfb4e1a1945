package orderup.staff.accounts;

import static orderup.staff.PasswordAccount.PASSWORD;
import static orderup.staff.RunningStaff.isSignedIn;
import static org.assertj.core.api.Assertions.assertThat;

import orderup.staff.PasswordAccount;
import orderup.staff.RunningStaff;
import orderup.testkit.CookieClient;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RegistrationIT {
    private final RestaurantClient restaurant = RunningStaff.newRestaurant();
    private final String email = restaurant.id() + "@example.com";
    private final CookieClient browser = new CookieClient(RunningStaff.url());

    @Test
    void aCookWhoRegistersCanSignInOnlyAfterAManagerApproves() {
        assertThat(register("NJ", "08751").header("Location")).endsWith("done=registered");
        assertThat(browser.signIn(email, PASSWORD).text()).contains("waiting for a manager");
        assertThat(isSignedIn(browser)).isFalse();

        String id = people().path(0).path("id").asString();
        PasswordAccount.create(restaurant, "manager")
                .signIn()
                .postForm("/r/" + restaurant.id() + "/staff/" + id + "/approve", "role", "COOK");

        browser.signIn(email, PASSWORD);
        assertThat(isSignedIn(browser)).isTrue();
    }

    @Test
    void anAddressThatDoesNotFitTheRestaurantsCountryIsRefused() {
        assertThat(register("Jersey", "875").text()).contains("id=\"state-error\"", "id=\"postcode-error\"");
        assertThat(people()).isEmpty();
    }

    @Test
    void anEmailCannotBeRegisteredTwice() {
        register("NJ", "08751");

        assertThat(register("NJ", "08751").text()).contains("id=\"email-error\"");
        assertThat(people()).hasSize(1);
    }

    private Http.Reply register(String state, String postcode) {
        return browser.postForm(
                "/register",
                "restaurant",
                restaurant.id(),
                "firstName",
                "Tina",
                "lastName",
                "Belcher",
                "email",
                email,
                "phone",
                "(201) 555-0123",
                "address",
                "1 Ocean Avenue",
                "city",
                "Wharf",
                "state",
                state,
                "postcode",
                postcode,
                "password",
                PASSWORD);
    }

    private JsonNode people() {
        return RunningStaff.admin()
                .get("/api/v1/staff?restaurant=" + restaurant.id())
                .ok()
                .path("staff");
    }
}
