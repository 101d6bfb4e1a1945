package orderup.app.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.Callable;
import orderup.app.cli.DataFolder;
import orderup.embedded.EmbeddedPostgres;
import orderup.runtime.CommandFailure;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code orderup restore}. */
@Command(name = "restore", description = "Fill an empty data folder, or an empty database, from a backup.")
public final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A file that 'orderup backup' wrote.")
    private Path file = Path.of("");

    @Mixin
    private DatabaseOptions database = new DatabaseOptions();

    @Override
    public Integer call() throws Exception {
        try (BackupArchive archive = BackupArchive.open(file)) {
            Optional<String> externalUrl = database.externalUrl();
            if (externalUrl.isPresent()) {
                restore(archive, externalUrl.get());
            } else {
                restoreIntoDataFolder(archive, database.data);
            }
            System.out.println("Restored " + archive.manifest.rows() + " rows, as they were at "
                    + archive.manifest.takenAt() + ".");
            System.err.println("Now start 'orderup up'. On a Kafka of your own, delete Order Up's old topics first.");
            return 0;
        }
    }

    private static void restoreIntoDataFolder(BackupArchive archive, DataFolder data) throws Exception {
        if (Files.exists(data.resolve("local.json")) || Files.exists(data.resolve("kafka"))) {
            throw new CommandFailure("Order Up has already run in " + data.path()
                    + ". Nothing was restored; move that folder aside, or choose an empty one with --data.");
        }
        try (AutoCloseable unused = data.lock();
                var postgres = new EmbeddedPostgres(
                        data.resolve("postgres"),
                        Files.createDirectories(data.resolve("logs")).resolve("postgres.log"))) {
            // PostgreSQL runs in its own process session, so Ctrl-C alone would not stop it.
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(postgres)));
            postgres.start();
            restore(archive, postgres.jdbcUrl());
        }
    }

    private static void restore(BackupArchive archive, String jdbcUrl) {
        try (DatabaseSession db = DatabaseSession.open(jdbcUrl)) {
            BackupRestorer.restore(db, archive);
        } catch (IOException | SQLException | DataAccessException e) {
            throw new CommandFailure(
                    "Nothing was restored: "
                            + NestedExceptionUtils.getMostSpecificCause(e).getMessage(),
                    e);
        }
    }

    private static void stop(EmbeddedPostgres postgres) {
        try {
            postgres.close();
        } catch (IOException | InterruptedException e) {
            System.err.println("PostgreSQL did not stop: " + e.getMessage());
        }
    }
}
