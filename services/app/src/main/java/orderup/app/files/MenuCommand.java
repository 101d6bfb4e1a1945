package orderup.app.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.Callable;
import orderup.app.client.ApiOptions;
import orderup.app.client.LocalFile;
import orderup.app.client.RestaurantOption;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

/** {@code orderup menu}. */
@CommandLine.Command(name = "menu", description = "Work with the menu.", subcommands = MenuCommand.ImportMenu.class)
public final class MenuCommand {
    @CommandLine.Command(name = "import", description = "Add the items in a file to the menu, or update them.")
    static final class ImportMenu implements Callable<Integer> {
        @Parameters(paramLabel = "FILE", description = "CSV, TSV or .xlsx, with a row for each item.")
        private Path file = Path.of("");

        @Option(names = "--dry-run", description = "Show how the file is read, and store nothing.")
        private boolean dryRun;

        @Option(names = "--json", description = "Print the answer as JSON.")
        private boolean json;

        @Mixin
        private SpreadsheetOptions spreadsheet = new SpreadsheetOptions();

        @Mixin
        private ApiOptions apiOptions = new ApiOptions();

        @Mixin
        private RestaurantOption restaurant = new RestaurantOption();

        @Override
        public Integer call() throws IOException {
            try (LocalFile local = LocalFile.at(file)) {
                JsonNode answer = apiOptions
                        .connect()
                        .upload(
                                restaurant.path() + "/menu/import"
                                        + spreadsheet.query().with("dryRun", dryRun),
                                local.path(),
                                UUID.randomUUID());
                if (json) {
                    System.out.println(answer);
                } else {
                    ImportPrinter.printReading(answer);
                    ImportPrinter.printLine((dryRun ? "Would import " : "Imported ")
                            + ImportPrinter.count(answer.path("items").asLong(), "item") + ", "
                            + answer.path("added").asLong() + " of them new.");
                }
            }
            return 0;
        }
    }
}
