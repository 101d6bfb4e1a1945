package orderup.app.backup;

import java.util.Optional;
import orderup.app.cli.DataFolder;
import orderup.app.cli.SpringSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say which database to back up or to restore into. */
final class DatabaseOptions {
    @Option(
            names = "--db",
            paramLabel = "JDBC_URL",
            showDefaultValue = Visibility.NEVER,
            description = "This PostgreSQL, and not the data folder's.")
    private @Nullable String db;

    @Mixin
    DataFolder data = new DataFolder();

    Optional<String> externalUrl() {
        return Optional.ofNullable(db).or(() -> SpringSettings.get("spring.datasource.url"));
    }
}
