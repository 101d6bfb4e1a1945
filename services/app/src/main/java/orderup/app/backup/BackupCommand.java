package orderup.app.backup;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import orderup.app.cli.DataFolder;
import orderup.app.cli.UsageException;
import orderup.runtime.CommandFailure;
import orderup.runtime.TerminalText;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code orderup backup}. */
@Command(name = "backup", description = "Copy the whole database to one file, while Order Up runs.")
public final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The file to write, or a folder in which it is named for its time.")
    private Path target = Path.of("");

    @Option(names = "--keep", paramLabel = "N", description = "Then delete all but the newest N backups in the folder.")
    private @Nullable Integer keep;

    @Mixin
    private DatabaseOptions database = new DatabaseOptions();

    @Override
    public Integer call() throws IOException, SQLException {
        Path path = target.toAbsolutePath().normalize();
        boolean folder = Files.isDirectory(path);
        if (keep != null && (keep < 1 || !folder)) {
            throw new UsageException("--keep needs a number from 1 up, and a folder that exists in place of FILE.");
        }
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        Path file = folder ? new BackupDirectory(path).fileFor(now) : path;
        if (!Files.isDirectory(file.resolveSibling(".")) || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw new CommandFailure("Cannot write " + file + "; name an ordinary file in a folder that exists.");
        }
        BackupManifest manifest;
        try (DatabaseSession db = DatabaseSession.open(jdbcUrl())) {
            manifest = BackupWriter.write(db, file, now);
        } catch (AccessDeniedException e) {
            throw new CommandFailure("You may not write to " + file.getParent() + ". No backup was made.", e);
        } catch (IOException | SQLException e) {
            throw new CommandFailure(
                    "No backup was made: "
                            + NestedExceptionUtils.getMostSpecificCause(e).getMessage(),
                    e);
        }
        System.out.println(TerminalText.safe("Backed up " + manifest.rows() + " rows to " + file));
        if (keep != null) {
            new BackupDirectory(path).keepNewest(keep, file);
        }
        return 0;
    }

    private String jdbcUrl() {
        return database.externalUrl()
                .or(() -> database.data.connection().map(DataFolder.LocalConnection::jdbcUrl))
                .orElseThrow(() -> new CommandFailure(
                        "No Order Up has run in " + database.data.path() + "; give --data or --db."));
    }
}
