package orderup.system.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import orderup.contracts.format.Format;
import orderup.contracts.format.Formats;
import orderup.contracts.format.Json;
import orderup.system.AllServices;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestFiles;
import orderup.testkit.process.CommandProcess;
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

    private final RestaurantClient till = AllServices.newRestaurant();

    @Test
    void aRosterGoesOutAndComesBackEqualInEveryFormatAndHoldsNoHash() throws Exception {
        Employee.of(till, "cook");
        take(till, PEOPLE.getBytes(UTF_8), "").ok();
        byte[] json = export(till, "json");
        assertThat(new String(json, UTF_8))
                .contains("O'Brien", "Grill, \\\"nights\\\"", "08751", "cook, manager", "李", "\"enabled\":false");

        for (Format format : Formats.builtIn().all()) {
            byte[] file = export(till, format.name());
            assertThat(new String(file, UTF_8)).doesNotContain("$2a$", "assword", "hash");
            RestaurantClient fresh = AllServices.newRestaurant();
            if (format.name().equals("java")) {
                assertThat(take(fresh, file, "&format=java").text()).contains("--allow-format java");
                continue;
            }
            assertThat(take(fresh, file, "").ok().path("added"))
                    .as(format.name())
                    .hasSize(5);
            assertThat(export(fresh, "json")).as(format.name()).isEqualTo(json);
            assertThat(take(till, file, "&format=" + format.name())
                            .ok()
                            .path("unchanged")
                            .asInt())
                    .isEqualTo(5);
        }
        assertThat(till.http().get("/api/v1/staff?restaurant=" + till.id()).text())
                .contains("Gene")
                .doesNotContain("$2a$");
    }

    @Test
    void aBadRowIsNamedAndNothingIsImported() throws Exception {
        Http.Reply refused = take(till, (PEOPLE + ",Nobody\nAl,Genarro,,,,,XX\n").getBytes(UTF_8), "");
        assertThat(refused.text()).contains("400", "Row 6: firstName", "Row 7: state");
        assertThat(take(till, (PEOPLE + "Al,Genarro,,old\n").getBytes(UTF_8), "")
                        .text())
                .contains("Row 6: age");
        assertThat(Json.MAPPER.readTree(export(till, "json"))).isEmpty();
    }

    @Test
    void aSpreadsheetAsPeopleSaveItUpdatesThoseItNamesAndKeepsTheRest() throws Exception {
        take(till, PEOPLE.getBytes(UTF_8), "").ok();
        String saved = "Plantilla\r\n\r\nApellidos;Nombre;Edad\r\n O'Brien ;José;47\r\n";
        assertThat(take(till, saved.getBytes(Charset.forName("windows-1252")), "")
                        .ok()
                        .path("updated")
                        .asInt())
                .isEqualTo(1);
        assertThat(new String(export(till, "json"), UTF_8)).contains("\"age\":47", "jose@example.com", "cook, manager");
    }

    @Test
    void theCommandLineImportsExportsAndResetsAPassword() throws Exception {
        Path data = AllServices.get().data();
        Path file = Files.writeString(TestFiles.folder().resolve("people.csv"), PEOPLE);
        assertThat(CommandProcess.run("staff", "import", file, "--restaurant", till.id(), "--data", data)
                        .out())
                .contains("4 added", "/welcome/");
        assertThat(CommandProcess.run("staff", "export", "--format", "xml", "--restaurant", till.id(), "--data", data)
                        .out())
                .isEqualTo(new String(export(till, "xml"), UTF_8));

        String password = CommandProcess.run("staff", "reset-password", "--data", data)
                .out()
                .replaceAll("(?s).*password (\\w+) .*", "$1");
        new Employee(till.http(), "", "admin").byBasic(password).ok();
    }

    private static Http.Reply take(RestaurantClient till, byte[] file, String options) {
        return till.http()
                .sendBytes(
                        "POST",
                        ROSTER + till.id() + options,
                        file,
                        "Content-Type",
                        "application/x-www-form-urlencoded");
    }

    static byte[] export(RestaurantClient till, String format) throws Exception {
        var response = Http.CLIENT.send(
                till.http().request(ROSTER + till.id() + "&format=" + format).build(),
                HttpResponse.BodyHandlers.ofByteArray());
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }
}
