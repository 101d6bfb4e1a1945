package orderup.testkit;

import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Creates further databases in the tests' PostgreSQL. */
public final class TestDatabases {
    private TestDatabases() {}

    /** Creates an empty database, and returns its URL for a user who owns it and has no other rights. */
    public static String empty() {
        String name = "d" + UUID.randomUUID().toString().replace("-", "");
        TestInfrastructure infrastructure = TestInfrastructure.get();
        infrastructure
                .db()
                .sql("CREATE ROLE " + name + " LOGIN PASSWORD '" + name + "'")
                .update();
        infrastructure.db().sql("CREATE DATABASE " + name + " OWNER " + name).update();
        return infrastructure.jdbcUrl().replaceFirst("/\\w+\\?.*", "/" + name + "?user=" + name + "&password=" + name);
    }

    public static JdbcClient client(String jdbcUrl) {
        return JdbcClient.create(new DriverManagerDataSource(jdbcUrl));
    }

    /** The names of all tables, as schema.table, except PostgreSQL's own and Flyway's. */
    public static List<String> tables(JdbcClient db) {
        return db.sql("""
                SELECT schemaname || '.' || tablename FROM pg_tables
                WHERE schemaname NOT IN ('pg_catalog', 'information_schema') AND tablename <> 'flyway_schema_history' ORDER BY 1
                """).query(String.class).list();
    }
}
