package orderup.platform.db;

/**
 * Declared as a bean, asks for a PostgreSQL schema of this name, migrated from {@code db/NAME} on the class path.
 *
 * @param withInbox adds a table of dead letters, whose migrations are numbered 0.1, 0.2 and so on
 */
public record Schema(String name, boolean withInbox) {
    public Schema(String name) {
        this(name, false);
    }

    String[] locations() {
        String own = "classpath:db/" + name;
        return withInbox ? new String[] {own, "classpath:db/inbox"} : new String[] {own};
    }
}
