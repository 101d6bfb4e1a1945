package orderup.app.backup;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Reads PostgreSQL's system catalog. A backup takes its list of tables from here, so it cannot miss a new table. */
final class PostgresCatalog {
    static final String FLYWAY_HISTORY = "flyway_schema_history";

    private final JdbcClient db;

    PostgresCatalog(JdbcClient db) {
        this.db = db;
    }

    static String quoted(String... names) {
        return Stream.of(names)
                .map(name -> '"' + name.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining("."));
    }

    static String columnList(List<String> columns) {
        return columns.stream().map(PostgresCatalog::quoted).collect(Collectors.joining(", ", "(", ")"));
    }

    boolean hasSchema(String schema) {
        return !names("SELECT nspname FROM pg_namespace WHERE nspname = ?", schema)
                .isEmpty();
    }

    /** The schemas that Flyway manages, including those of other programs. */
    List<String> migratedSchemas() {
        return names("SELECT schemaname FROM pg_tables WHERE tablename = ? ORDER BY 1", FLYWAY_HISTORY);
    }

    List<String> tables(String schema) {
        return names("""
                SELECT relname FROM pg_class
                WHERE relnamespace = ?::regnamespace AND relkind = 'r' AND relname <> ? ORDER BY 1
                """, quoted(schema), FLYWAY_HISTORY);
    }

    /** The table's columns, except for generated ones. */
    List<String> columns(String schema, String table) {
        return names("""
                SELECT attname FROM pg_attribute
                WHERE attrelid = ?::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum
                """, quoted(schema, table));
    }

    List<BackupManifest.AppliedMigration> migrations(String schema) {
        return db.sql("SELECT script, checksum FROM " + quoted(schema, FLYWAY_HISTORY)
                        + " WHERE type = 'SQL' AND success ORDER BY script COLLATE \"C\"")
                .query((row, n) -> new BackupManifest.AppliedMigration(row.getString(1), row.getInt(2)))
                .list();
    }

    /**
     * The sequences that have been used. A snapshot does not apply to sequences, so each value is at least as high as
     * any value in the snapshot's rows.
     */
    List<BackupManifest.SequenceValue> sequences(String schema) {
        return db.sql(
                        "SELECT sequencename, last_value FROM pg_sequences WHERE schemaname = ? AND last_value IS NOT NULL ORDER BY 1")
                .param(schema)
                .query((row, n) -> new BackupManifest.SequenceValue(row.getString(1), row.getLong(2)))
                .list();
    }

    /** The statements that drop a foreign key and add it again. */
    record ForeignKey(String drop, String add) {}

    List<ForeignKey> foreignKeys(String schema) {
        return db.sql("""
                        SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname),
                               format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
                        FROM pg_constraint WHERE contype = 'f' AND connamespace = ?::regnamespace
                        """)
                .param(quoted(schema))
                .query((row, n) -> new ForeignKey(row.getString(1), row.getString(2)))
                .list();
    }

    private List<String> names(String sql, Object... parameters) {
        return db.sql(sql)
                .params(parameters)
                .query((row, n) -> row.getString(1))
                .list();
    }
}
