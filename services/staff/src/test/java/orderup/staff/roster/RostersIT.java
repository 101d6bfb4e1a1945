package orderup.staff.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import orderup.contracts.format.Format;
import orderup.contracts.format.Formats;
import orderup.contracts.format.Json;
import orderup.staff.PasswordAccount;
import orderup.staff.RunningStaff;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import org.junit.jupiter.api.Test;

class RostersIT {
    private static final String ROSTER = "/api/v1/staff/roster?restaurant=";
    private static final String PEOPLE = """
            First name,Last name,Position,Age,Email,Phone,State,ZIP,Roles,Active
            José,O'Brien,"Grill, ""nights""\",46,jose@example.com,+1 201 555 0123,NJ,08751,cook manager,yes
            李,明,=1+1,,,,,,none,no
            Tina,Belcher,<b>Tables</b>,13,,,,,server,
            Tina,Belcher,Dishes,,,,,,,
            """;

    private final RestaurantClient restaurant = RunningStaff.newRestaurant();

    @Test
    void aRosterGoesOutAndComesBackEqualInEveryFormatAndHoldsNoHash() throws Exception {
        PasswordAccount.create(restaurant, "cook");
        importRoster(restaurant, PEOPLE.getBytes(UTF_8), "").ok();
        byte[] json = export(restaurant, "json");
        assertThat(new String(json, UTF_8))
                .contains("O'Brien", "Grill, \\\"nights\\\"", "08751", "cook, manager", "李", "\"enabled\":false");

        for (Format format : Formats.builtIn().all()) {
            byte[] file = export(restaurant, format.name());
            assertThat(new String(file, UTF_8)).doesNotContain("$2a$", "assword", "hash");
            RestaurantClient fresh = RunningStaff.newRestaurant();
            if (format.name().equals("java")) {
                assertThat(importRoster(fresh, file, "&format=java").text()).contains("--allow-format java");
                continue;
            }
            assertThat(importRoster(fresh, file, "").ok().path("added"))
                    .as(format.name())
                    .hasSize(5);
            assertThat(export(fresh, "json")).as(format.name()).isEqualTo(json);
            assertThat(importRoster(restaurant, file, "&format=" + format.name())
                            .ok()
                            .path("unchanged")
                            .asInt())
                    .isEqualTo(5);
        }
        assertThat(restaurant
                        .http()
                        .get("/api/v1/staff?restaurant=" + restaurant.id())
                        .text())
                .contains("Gene")
                .doesNotContain("$2a$");
    }

    @Test
    void aBadRowIsNamedAndNothingIsImported() throws Exception {
        Http.Reply refused = importRoster(restaurant, (PEOPLE + ",Nobody\nAl,Genarro,,,,,XX\n").getBytes(UTF_8), "");
        assertThat(refused.text()).contains("400", "Row 6: firstName", "Row 7: state");
        assertThat(importRoster(restaurant, (PEOPLE + "Al,Genarro,,old\n").getBytes(UTF_8), "")
                        .text())
                .contains("Row 6: age");
        assertThat(Json.MAPPER.readTree(export(restaurant, "json"))).isEmpty();
    }

    @Test
    void aSpreadsheetAsPeopleSaveItUpdatesThoseItNamesAndKeepsTheRest() throws Exception {
        importRoster(restaurant, PEOPLE.getBytes(UTF_8), "").ok();
        String saved = "Plantilla\r\n\r\nApellidos;Nombre;Edad\r\n O'Brien ;José;47\r\n";
        assertThat(importRoster(restaurant, saved.getBytes(Charset.forName("windows-1252")), "")
                        .ok()
                        .path("updated")
                        .asInt())
                .isEqualTo(1);
        assertThat(new String(export(restaurant, "json"), UTF_8))
                .contains("\"age\":47", "jose@example.com", "cook, manager");
    }

    private static Http.Reply importRoster(RestaurantClient restaurant, byte[] file, String options) {
        return restaurant
                .http()
                .sendBytes(
                        "POST",
                        ROSTER + restaurant.id() + options,
                        file,
                        "Content-Type",
                        "application/x-www-form-urlencoded");
    }

    private static byte[] export(RestaurantClient restaurant, String format) throws Exception {
        var response = Http.CLIENT.send(
                restaurant
                        .http()
                        .request(ROSTER + restaurant.id() + "&format=" + format)
                        .build(),
                HttpResponse.BodyHandlers.ofByteArray());
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }
}
