package orderup.app.backup;

import java.time.Instant;
import java.util.List;

/**
 * What a backup holds. Later releases read it, so fields are only ever added.
 *
 * @param format rises when an earlier release could no longer restore the file
 */
record BackupManifest(int format, Instant takenAt, List<Part> schemas) {
    static final int FORMAT = 1;

    /** One schema. */
    record Part(String name, List<Migration> migrations, List<Copy> tables, List<Sequence> sequences) {}

    /** A migration that had been applied, with Flyway's checksum of it. */
    record Migration(String script, int checksum) {}

    /** A table's rows, which are an entry of the archive in the text format of {@code COPY}. */
    record Copy(String name, List<String> columns, long rows, long bytes, String sha256) {}

    record Sequence(String name, long lastValue) {}

    static String entry(String schema, String table) {
        return schema + "/" + table + ".copy";
    }

    long rows() {
        return schemas.stream()
                .flatMap(part -> part.tables().stream())
                .mapToLong(Copy::rows)
                .sum();
    }
}
