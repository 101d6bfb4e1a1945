package orderup.app.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import orderup.contracts.format.Json;
import orderup.runtime.CommandFailure;
import orderup.runtime.Digests;
import orderup.runtime.TerminalText;
import orderup.runtime.db.Schema;
import org.slf4j.LoggerFactory;

/**
 * Copies every table of our schemas as they stood at one moment, while the services go on writing. One snapshot for all
 * is what keeps the kitchen's events in step with its orders, and every consumer at or behind the kitchen.
 */
final class BackupWriter {
    private final DatabaseSession db;
    private final ZipOutputStream zip;

    private BackupWriter(DatabaseSession db, ZipOutputStream zip) {
        this.db = db;
        this.zip = zip;
    }

    /** The file is for its owner alone, and appears whole or not at all. */
    static BackupManifest write(DatabaseSession db, Path file, Instant now) throws IOException, SQLException {
        Path folder = Objects.requireNonNull(file.getParent());
        Path draft = Files.createTempFile(folder, ".orderup-draft", null);
        draft.toFile().deleteOnExit();
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE);
                var zip = new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16))) {
            zip.setLevel(Deflater.BEST_SPEED);
            BackupManifest manifest = new BackupWriter(db, zip).all(now);
            zip.finish();
            zip.flush();
            channel.force(true);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            syncFolder(folder);
            return manifest;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** The new name must be on the disk before an older backup is deleted. */
    private static void syncFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException e) {
            LoggerFactory.getLogger(BackupWriter.class).debug("Some network file systems cannot sync a folder.", e);
        }
    }

    private BackupManifest all(Instant now) throws IOException, SQLException {
        db.connection.setAutoCommit(false);
        db.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
        RestoreMarker.requireNoneCutShort(db.sql);
        List<String> schemas = ours();
        for (String schema : schemas) {
            for (String table : db.catalogue.tables(schema)) {
                // Holds back a migration, which a snapshot does not hide, and nothing else.
                db.execute("LOCK " + PostgresCatalog.quoted(schema, table) + " IN ACCESS SHARE MODE");
            }
        }
        List<BackupManifest.Part> parts = new ArrayList<>();
        for (String schema : schemas) {
            List<BackupManifest.Copy> copies = new ArrayList<>();
            for (String table : db.catalogue.tables(schema)) {
                copies.add(copy(schema, table));
            }
            parts.add(new BackupManifest.Part(
                    schema, db.catalogue.migrations(schema), copies, db.catalogue.sequences(schema)));
        }
        db.connection.rollback();
        var manifest = new BackupManifest(BackupManifest.FORMAT, now, parts);
        String json = Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(manifest);
        put(BackupArchive.MANIFEST, json);
        put(BackupArchive.SEAL, HexFormat.of().formatHex(Digests.sha256(json)));
        return manifest;
    }

    private List<String> ours() {
        List<String> ours = new ArrayList<>();
        for (String schema : db.catalogue.migratedSchemas()) {
            if (new Schema(schema).known()) {
                ours.add(schema);
            } else {
                System.err.println(
                        TerminalText.safe("Left out the schema " + schema + ", which is not one of this release's."));
            }
        }
        if (ours.isEmpty()) {
            throw new CommandFailure(
                    "Order Up has never run on this database, so there is nothing to back up; check --db.");
        }
        return ours;
    }

    private BackupManifest.Copy copy(String schema, String table) throws IOException, SQLException {
        List<String> columns = db.catalogue.columns(schema, table);
        var entry = new ZipEntry(BackupManifest.entry(schema, table));
        zip.putNextEntry(entry);
        MessageDigest digest = Digests.sha256();
        var rowsOut = new BufferedOutputStream(new DigestOutputStream(zip, digest), 1 << 16);
        long rows = db.copier()
                .copyOut(
                        "COPY " + PostgresCatalog.quoted(schema, table) + PostgresCatalog.columnList(columns)
                                + " TO STDOUT",
                        rowsOut);
        rowsOut.flush();
        zip.closeEntry();
        return new BackupManifest.Copy(
                table, columns, rows, entry.getSize(), HexFormat.of().formatHex(digest.digest()));
    }

    private void put(String name, String text) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(text.getBytes(UTF_8));
        zip.closeEntry();
    }
}
