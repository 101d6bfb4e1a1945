package orderup.app.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import orderup.runtime.CommandFailure;
import orderup.runtime.TerminalText;
import orderup.runtime.db.Schema;
import org.springframework.dao.DataAccessException;
import org.springframework.util.FileSystemUtils;

/**
 * Makes each schema as it was when the backup was taken, and fills them all in one transaction. The next start then
 * migrates on from there, as after any upgrade.
 */
final class BackupRestorer {
    private final DatabaseSession db;
    private final BackupArchive archive;

    private BackupRestorer(DatabaseSession db, BackupArchive archive) {
        this.db = db;
        this.archive = archive;
    }

    static void into(DatabaseSession db, BackupArchive archive) throws IOException, SQLException {
        if (!db.sql
                .sql("SELECT pg_try_advisory_lock(hashtext('orderup.restore'))")
                .query(Boolean.class)
                .single()) {
            throw new CommandFailure("Another restore into this database is running.");
        }
        RestoreMarker.undoOneCutShort(db.sql);
        List<String> schemas = archive.manifest.schemas().stream()
                .map(BackupManifest.Part::name)
                .toList();
        schemas.stream().filter(db.catalogue::has).findFirst().ifPresent(schema -> {
            throw new CommandFailure("The database is not empty: it has the schema " + schema
                    + ". Nothing was restored; choose an empty folder or database.");
        });
        db.connection.setAutoCommit(false);
        RestoreMarker.begin(db.sql, schemas);
        db.connection.commit();
        try {
            new BackupRestorer(db, archive).all();
        } catch (IOException | SQLException | RuntimeException e) {
            undo(db, e);
            throw e;
        }
    }

    private static void undo(DatabaseSession db, Exception failure) {
        try {
            db.connection.rollback();
            RestoreMarker.undoOneCutShort(db.sql);
            db.connection.commit();
        } catch (SQLException | DataAccessException e) {
            failure.addSuppressed(e); // The mark stays, so nothing starts here and the next restore clears up.
        }
    }

    private void all() throws IOException, SQLException {
        for (BackupManifest.Part part : archive.manifest.schemas()) {
            migrate(part);
        }
        for (BackupManifest.Part part : archive.manifest.schemas()) {
            load(part);
        }
        RestoreMarker.finish(db.sql);
        db.connection.commit();
    }

    /** Flyway can stop at a version but cannot leave out a lower one that came later, so it is shown only these. */
    private void migrate(BackupManifest.Part part) throws IOException {
        var schema = new Schema(part.name());
        Path scripts = Files.createTempDirectory("orderup-migrations");
        try {
            for (BackupManifest.Migration migration : part.migrations()) {
                try (InputStream script =
                        schema.script(migration.script()).orElseThrow().getInputStream()) {
                    Files.copy(script, scripts.resolve(migration.script()));
                }
            }
            schema.migrate(db.source, "filesystem:" + scripts);
        } finally {
            FileSystemUtils.deleteRecursively(scripts);
        }
    }

    private void load(BackupManifest.Part part) throws IOException, SQLException {
        String schema = part.name();
        if (!db.catalogue.migrations(schema).equals(part.migrations())) {
            throw new CommandFailure(
                    "The backup's schema " + schema
                            + " was made by other migrations than this build's. Nothing was restored; use the build that took it.");
        }
        // Without its foreign keys the tables load in any order. Putting them back checks every row.
        List<PostgresCatalog.ForeignKey> keys = db.catalogue.foreignKeys(schema);
        for (PostgresCatalog.ForeignKey key : keys) {
            db.execute(key.drop());
        }
        List<String> tables = db.catalogue.tables(schema);
        for (BackupManifest.Copy copy : part.tables()) {
            if (tables.contains(copy.name())) {
                load(schema, copy);
            } else {
                System.err.println(TerminalText.safe("Left out " + schema + "." + copy.name()
                        + ", which is no table of Order Up's. Its rows are in the backup as "
                        + BackupManifest.entry(schema, copy.name()) + "."));
            }
        }
        for (PostgresCatalog.ForeignKey key : keys) {
            db.execute(key.add());
        }
        for (BackupManifest.Sequence sequence : part.sequences()) {
            db.sql
                    .sql("SELECT setval(to_regclass(?), ?)")
                    .params(PostgresCatalog.quoted(schema, sequence.name()), sequence.lastValue())
                    .query()
                    .singleRow();
        }
    }

    private void load(String schema, BackupManifest.Copy copy) throws IOException, SQLException {
        String table = PostgresCatalog.quoted(schema, copy.name());
        // A migration may have put rows there, and a journal's trigger would keep them.
        db.execute("ALTER TABLE " + table + " DISABLE TRIGGER USER; TRUNCATE " + table);
        try (InputStream rows = archive.rows(schema, copy)) {
            db.copier().copyIn("COPY " + table + PostgresCatalog.columnList(copy.columns()) + " FROM STDIN", rows);
        }
        db.execute("ALTER TABLE " + table + " ENABLE TRIGGER USER; ANALYZE " + table);
    }
}
