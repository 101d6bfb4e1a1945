package orderup.app.staff;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.app.client.ApiClient;
import orderup.app.client.ApiOptions;
import orderup.app.client.QueryString;
import orderup.app.client.RestaurantOption;
import orderup.runtime.CommandFailure;
import orderup.runtime.TerminalText;
import orderup.staff.roster.RosterRoutes;
import orderup.web.ApiPaths;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

/** {@code orderup staff}. */
@Command(
        name = "staff",
        description = "Export or import a roster, or reset a password.",
        subcommands = {
            StaffCommand.ExportRoster.class,
            StaffCommand.ImportRoster.class,
            StaffCommand.ResetPassword.class
        })
public final class StaffCommand {
    private static QueryString queryFor(RestaurantOption restaurant) {
        return new QueryString().with("restaurant", restaurant.id());
    }

    @Command(name = "export", description = "Write a restaurant's people to standard output, without any password.")
    static final class ExportRoster implements Callable<Integer> {
        @Option(names = "--format", paramLabel = "NAME", defaultValue = "csv", description = "Any installed format.")
        private String format = "";

        @Mixin
        private RestaurantOption restaurant = new RestaurantOption();

        @Mixin
        private ApiOptions apiOptions = new ApiOptions();

        @Override
        public Integer call() {
            // System.out is not used, because it would hide a write error such as a full disk.
            apiOptions
                    .connect()
                    .download(
                            RosterRoutes.PATH + queryFor(restaurant).with("format", format),
                            new FileOutputStream(FileDescriptor.out));
            return 0;
        }
    }

    @Command(name = "import", description = "Add or update the people in a file, and print a link for each new one.")
    static final class ImportRoster implements Callable<Integer> {
        @Parameters(paramLabel = "FILE", description = "CSV, TSV, .xlsx, or an export in any installed format.")
        private Path file = Path.of("");

        @Option(names = "--format", paramLabel = "NAME", description = "Default: by the file's name or content.")
        private @Nullable String format;

        @Option(names = "--encoding", paramLabel = "NAME", description = "A table's encoding. Default: detected.")
        private @Nullable String encoding;

        @Mixin
        private RestaurantOption restaurant = new RestaurantOption();

        @Mixin
        private ApiOptions apiOptions = new ApiOptions();

        @Override
        public Integer call() throws IOException {
            if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
                throw new CommandFailure("Cannot read the file " + file + ".");
            }
            ApiClient api = apiOptions.connect();
            JsonNode imported = api.send(api.request(RosterRoutes.PATH
                            + queryFor(restaurant)
                                    .with("name", file.getFileName())
                                    .with("format", format)
                                    .with("encoding", encoding))
                    .timeout(Duration.ofMinutes(5))
                    .header("Content-Type", "application/octet-stream")
                    .header("Idempotency-Key", UUID.randomUUID().toString())
                    .POST(HttpRequest.BodyPublishers.ofFile(file))
                    .build());
            System.out.printf(
                    "%d added, %d updated, %d unchanged.%n",
                    imported.path("added").size(),
                    imported.path("updated").asInt(),
                    imported.path("unchanged").asInt());
            for (JsonNode person : imported.path("added")) {
                System.out.println(Stream.of("name", "username", "link")
                        .map(field -> TerminalText.safe(person.path(field).asString("")))
                        .collect(Collectors.joining("\t")));
            }
            return 0;
        }
    }

    @Command(name = "reset-password", description = "Give a user a new random password, and print it.")
    static final class ResetPassword implements Callable<Integer> {
        @Parameters(
                paramLabel = "USER",
                defaultValue = "admin",
                description = "The user name or email. Default: admin.")
        private String username = "";

        @Mixin
        private ApiOptions apiOptions = new ApiOptions();

        @Override
        public Integer call() {
            JsonNode reset =
                    apiOptions.connect().post(ApiPaths.ROOT + "/staff/password-resets", Map.of("username", username));
            if (!reset.has("secret")) {
                throw new CommandFailure("The password was reset, but the answer was lost; run this again.");
            }
            System.out.println("The user " + TerminalText.safe(username) + " has the password "
                    + reset.path("secret").asString() + " (shown only this once).");
            return 0;
        }
    }
}
