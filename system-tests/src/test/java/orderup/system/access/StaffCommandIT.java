package orderup.system.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import orderup.system.AllServices;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestFiles;
import orderup.testkit.process.CommandProcess;
import org.junit.jupiter.api.Test;

/** Runs {@code orderup staff} against a running installation. */
class StaffCommandIT {
    private static final String PEOPLE = """
            First name,Last name,Position,Age,Email,Phone,State,ZIP,Roles,Active
            José,O'Brien,"Grill, ""nights""\",46,jose@example.com,+1 201 555 0123,NJ,08751,cook manager,yes
            李,明,=1+1,,,,,,none,no
            Tina,Belcher,<b>Tables</b>,13,,,,,server,
            Tina,Belcher,Dishes,,,,,,,
            """;

    private final RestaurantClient restaurant = AllServices.newRestaurant();

    @Test
    void theCommandLineImportsExportsAndResetsAPassword() throws Exception {
        Path data = AllServices.get().data();
        Path file = Files.writeString(TestFiles.folder().resolve("people.csv"), PEOPLE);
        assertThat(CommandProcess.run("staff", "import", file, "--restaurant", restaurant.id(), "--data", data)
                        .out())
                .contains("4 added", "/welcome/");
        Http.Reply exported = restaurant.http().get("/api/v1/staff/roster?format=xml&restaurant=" + restaurant.id());
        assertThat(exported.status()).isEqualTo(200);
        assertThat(CommandProcess.run(
                                "staff", "export", "--format", "xml", "--restaurant", restaurant.id(), "--data", data)
                        .out())
                .isEqualTo(exported.text());

        String password = CommandProcess.run("staff", "reset-password", "--data", data)
                .out()
                .replaceAll("(?s).*password (\\w+) .*", "$1");
        String basic = Base64.getEncoder().encodeToString(("admin:" + password).getBytes(UTF_8));
        new Http(restaurant.http().url(), null)
                .get("/api/v1/restaurants", "Authorization", "Basic " + basic)
                .ok();
    }
}
