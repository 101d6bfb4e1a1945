package orderup.ledger.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import orderup.testkit.TestDatabases;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * We encode the binary COPY format ourselves, so these tests compare it with what PostgreSQL stores for the same values
 * as text.
 */
class BulkInsertIT {
    private final JdbcTemplate db = new JdbcTemplate(new DriverManagerDataSource(TestDatabases.empty()));

    private record SampleRow(int id, String text, BigDecimal amount, Instant at, LocalDate day, Double seconds) {}

    @Test
    void aCopyStoresWhatAnInsertDoes() {
        var random = new Random(7);
        List<SampleRow> rows = new ArrayList<>(List.of(
                new SampleRow(-1, null, null, null, null, null),
                new SampleRow(
                        -2, "", BigDecimal.ZERO, Instant.parse("0001-01-01T00:00:00Z"), LocalDate.of(1, 1, 1), 0.0),
                new SampleRow(
                        -3,
                        "\\N\t\"\n\\.",
                        new BigDecimal("1E+3"),
                        Instant.parse("9999-12-31T23:59:59.999Z"),
                        LocalDate.of(9999, 12, 31),
                        -0.5)));
        for (int id = 0; id < 500; id++) {
            rows.add(new SampleRow(
                    id,
                    "é🍔x".repeat(random.nextInt(id % 50 == 0 ? 30_000 : 100)),
                    BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(12)),
                    Instant.ofEpochSecond(random.nextInt(), random.nextInt(1_000_000_000)),
                    LocalDate.ofEpochDay(random.nextInt(30_000)),
                    random.nextDouble() * 1e4));
        }

        table("copied").copy(db, rows);
        table("inserted").write(db, "%s", rows);

        assertThat(contents("copied")).hasSize(rows.size()).isEqualTo(contents("inserted"));
    }

    @Test
    void aCopyThatFailsStoresNothingAndCanBeRolledBack() {
        BulkInsert<SampleRow> table = table("failing");
        var transaction = new TransactionTemplate(new DataSourceTransactionManager(db.getDataSource()));
        SampleRow good = new SampleRow(1, "x".repeat(100_000), null, null, null, null);

        assertThatThrownBy(() -> transaction.executeWithoutResult(status -> table.copy(db, List.of(good, good))))
                .isInstanceOf(DuplicateKeyException.class);
        assertThatThrownBy(() -> transaction.executeWithoutResult(status -> table.copy(db, Arrays.asList(good, null))))
                .isInstanceOf(NullPointerException.class);
        assertThat(contents("failing")).isEmpty();
    }

    private BulkInsert<SampleRow> table(String name) {
        db.execute("CREATE TABLE " + name
                + " (id int PRIMARY KEY, words text, amount numeric, at timestamptz, day date, seconds float8)");
        return new BulkInsert<SampleRow>(name)
                .column("id", "int", SampleRow::id)
                .column("words", "text", SampleRow::text)
                .column("amount", "numeric", SampleRow::amount)
                .column("at", "timestamptz", SampleRow::at)
                .column("day", "date", SampleRow::day)
                .column("seconds", "float8", SampleRow::seconds);
    }

    private List<String> contents(String table) {
        return db.queryForList("SELECT t::text FROM " + table + " t ORDER BY id", String.class);
    }
}
