package orderup.ledger.books;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Writes many rows of a table in one statement, each column as an array. */
final class Upsert<T> {
    private final String table;
    private final String key;
    private final List<Column<T>> columns = new ArrayList<>();

    private record Column<T>(String name, String type, Function<T, @Nullable Object> value) {}

    Upsert(String table, String key) {
        this.table = table;
        this.key = key;
    }

    /** The value is sent as its {@code toString()}, which the database reads as the type. */
    Upsert<T> column(String name, String type, Function<T, @Nullable Object> value) {
        columns.add(new Column<>(name, type, value));
        return this;
    }

    void write(JdbcTemplate db, List<T> rows) {
        if (rows.isEmpty()) {
            return;
        }
        String sql = "INSERT INTO %s (%s) SELECT * FROM unnest(%s) ON CONFLICT (%s) DO UPDATE SET %s"
                .formatted(
                        table,
                        join(Column::name),
                        join(column -> "?::text[]::" + column.type() + "[]"),
                        key,
                        join(column -> column.name() + " = excluded." + column.name()));
        db.update(sql, columns.stream().map(column -> values(column, rows)).toArray());
    }

    private String[] values(Column<T> column, List<T> rows) {
        return rows.stream()
                .map(column.value())
                .map(value -> value == null ? null : value.toString())
                .toArray(String[]::new);
    }

    private String join(Function<Column<T>, String> part) {
        return columns.stream().map(part).collect(Collectors.joining(", "));
    }
}
