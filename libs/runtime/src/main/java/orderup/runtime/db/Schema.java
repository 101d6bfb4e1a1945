package orderup.runtime.db;

import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;

/**
 * A PostgreSQL schema. Declare it as a bean to have it migrated from {@code db/NAME} on the class path.
 *
 * @param withInbox adds a table of dead letters, whose migrations are numbered 0.1, 0.2 and so on
 */
public record Schema(String name, boolean withInbox) {
    private static final String INBOX = "db/inbox";

    public Schema(String name) {
        this(name, false);
    }

    /** Whether this release has migrations for a schema of this name. */
    public boolean known() {
        return name.matches("[a-z_]+") && Schema.class.getClassLoader().getResource("db/" + name + "/") != null;
    }

    /** The migration with this file name, if this release has it for a schema of this name. */
    public Optional<Resource> script(String fileName) {
        if (!known() || !fileName.matches("V\\w+\\.sql")) {
            return Optional.empty();
        }
        return Stream.of("db/" + name, INBOX)
                .<Resource>map(folder -> new ClassPathResource(folder + "/" + fileName, Schema.class.getClassLoader()))
                .filter(Resource::exists)
                .findFirst();
    }

    /** Applies those migrations from these locations that the schema does not have yet. */
    public void migrate(DataSource dataSource, String... locations) {
        Flyway.configure(Schema.class.getClassLoader())
                .dataSource(dataSource)
                .schemas(name)
                .locations(locations)
                .outOfOrder(true) // The shared migrations are numbered separately from a service's own.
                .load()
                .migrate();
    }

    /** The locations of all of this schema's migrations. */
    public String[] locations() {
        String own = "classpath:db/" + name;
        return withInbox ? new String[] {own, "classpath:" + INBOX} : new String[] {own};
    }
}
