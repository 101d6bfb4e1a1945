package orderup.ledger.journal;

import java.sql.Connection;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Writes many rows of a table in one statement: by {@code COPY}, or with each column as an array. */
public final class BulkInsert<T> {
    private final String table;
    private final List<Column<T>> columns;

    private record Column<T>(String name, String type, Function<T, @Nullable Object> value) {}

    public BulkInsert(String table) {
        this(table, List.of());
    }

    private BulkInsert(String table, List<Column<T>> columns) {
        this.table = table;
        this.columns = columns;
    }

    public String name() {
        return table;
    }

    /** A copy with one more column. In an array the value is its {@code toString()}, which the database reads as the type. */
    public BulkInsert<T> column(String name, String type, Function<T, @Nullable Object> value) {
        return new BulkInsert<>(
                table,
                Stream.concat(columns.stream(), Stream.of(new Column<>(name, type, value)))
                        .toList());
    }

    /** Inserts rows that are new, at about half the cost of any other way. */
    public void copy(JdbcTemplate db, Collection<T> rows) {
        if (!rows.isEmpty()) {
            db.execute((Connection connection) -> {
                var stream = new BinaryCopyStream(connection, table + " (" + join(Column::name) + ")");
                try {
                    for (T row : rows) {
                        stream.row(columns.size());
                        for (Column<T> column : columns) {
                            stream.value(column.value().apply(row));
                        }
                    }
                    stream.end();
                } finally {
                    stream.cancelUnlessEnded();
                }
                return rows.size();
            });
        }
    }

    /** Inserts the rows, or replaces those that have their key. */
    public void replace(JdbcTemplate db, String key, Collection<T> rows) {
        write(
                db,
                "%s ON CONFLICT (" + key + ") DO UPDATE SET "
                        + join(column -> column.name() + " = excluded." + column.name()),
                rows);
    }

    /** Runs a statement in which {@code %s} stands for the insertion of the rows. */
    public void write(JdbcTemplate db, String statement, Collection<T> rows) {
        if (rows.isEmpty()) {
            return;
        }
        String insert = "INSERT INTO %s (%s) SELECT * FROM unnest(%s)"
                .formatted(table, join(Column::name), join(column -> "?::text[]::" + column.type() + "[]"));
        db.update(
                statement.formatted(insert),
                columns.stream().map(column -> values(column, rows)).toArray());
    }

    private String[] values(Column<T> column, Collection<T> rows) {
        return rows.stream()
                .map(column.value())
                .map(value -> value == null ? null : value.toString())
                .toArray(String[]::new);
    }

    private String join(Function<Column<T>, String> part) {
        return columns.stream().map(part).collect(Collectors.joining(", "));
    }
}
