package orderup.testkit;

import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** More databases on the tests' PostgreSQL. */
public final class TestDatabases {
    private TestDatabases() {}

    /** The address of an empty one, for a user who owns it and has no other rights. */
    public static String empty() {
        String name = "d" + UUID.randomUUID().toString().replace("-", "");
        TestInfrastructure servers = TestInfrastructure.get();
        servers.db()
                .sql("CREATE ROLE " + name + " LOGIN PASSWORD '" + name + "'")
                .update();
        servers.db().sql("CREATE DATABASE " + name + " OWNER " + name).update();
        return servers.jdbcUrl().replaceFirst("/\\w+\\?.*", "/" + name + "?user=" + name + "&password=" + name);
    }

    public static JdbcClient client(String jdbcUrl) {
        return JdbcClient.create(new DriverManagerDataSource(jdbcUrl));
    }

    /** Every table that anybody has made, as schema.table. */
    public static List<String> tables(JdbcClient db) {
        return db.sql("""
                SELECT schemaname || '.' || tablename FROM pg_tables
                WHERE schemaname NOT IN ('pg_catalog', 'information_schema') AND tablename <> 'flyway_schema_history' ORDER BY 1
                """).query(String.class).list();
    }
}
