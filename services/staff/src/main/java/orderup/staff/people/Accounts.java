package orderup.staff.people;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import orderup.runtime.db.SqlTimes;
import orderup.runtime.validation.PatchField;
import orderup.web.ResultPage;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The table of accounts. */
@Repository
public class Accounts {
    private final JdbcClient db;

    Accounts(JdbcClient db) {
        this.db = db;
    }

    /** A user name as it is stored and compared. */
    public static String username(String typed) {
        return typed.strip().toLowerCase(Locale.ROOT);
    }

    public boolean any() {
        return db.sql("SELECT EXISTS (SELECT FROM staff.accounts)")
                .query(Boolean.class)
                .single();
    }

    /** Returns nothing if the user name is taken. */
    public Optional<UUID> add(NewAccount account) {
        return with(account.profile(), """
                INSERT INTO staff.accounts (id, username, restaurant, first_name, last_name, search_name, position, age,
                    email, phone, address, city, state, postcode, roles, approved, password_hash)
                VALUES (gen_random_uuid(), :username, :restaurant, :firstName, :lastName, :searchName, :position, :age,
                    :email, :phone, :address, :city, :state, :postcode, :roles::staff.role[], :approved, :hash)
                ON CONFLICT (username) DO NOTHING RETURNING id
                """)
                .param("username", username(account.username()))
                .param("restaurant", account.restaurant())
                .param("roles", Roles.column(account.roles()))
                .param("approved", account.approved())
                .param("hash", account.passwordHash())
                .query(UUID.class)
                .optional();
    }

    /** People who were searched for. The count is of all matches, on every page. */
    record Matches(List<Person> staff, int count, @Nullable String next) {}

    public Optional<Person> find(UUID id) {
        return db.sql("SELECT * FROM staff.people WHERE id = ?")
                .param(id)
                .query(Accounts::person)
                .optional();
    }

    Optional<Person> named(String username) {
        return db.sql("SELECT * FROM staff.people WHERE username = ?")
                .param(username(username))
                .query(Accounts::person)
                .optional();
    }

    /** A restaurant's approved people, or those who wait, by name. */
    public List<Person> of(String restaurant, boolean approved) {
        return db.sql("""
                SELECT * FROM staff.people WHERE restaurant = ? AND approved = ?
                ORDER BY search_name, email, position, age, roles, id
                """).params(restaurant, approved).query(Accounts::person).list();
    }

    int count(String restaurant, boolean approved) {
        return db.sql("SELECT count(*) FROM staff.accounts WHERE restaurant = ? AND approved = ?")
                .params(restaurant, approved)
                .query(Integer.class)
                .single();
    }

    /** Those with every word somewhere in their name. A restaurant of null means all. */
    Matches search(@Nullable String restaurant, boolean withAdmins, String words, @Nullable UUID after, int limit) {
        String matches = """
                FROM staff.people
                WHERE (:restaurant::text IS NULL OR restaurant = :restaurant OR (:admins AND restaurant IS NULL))
                  AND NOT EXISTS (SELECT FROM unnest(:words) word WHERE strpos(search_name, word) = 0)
                """;
        Map<String, @Nullable Object> filter = new HashMap<>();
        filter.put("restaurant", restaurant);
        filter.put("admins", withAdmins);
        filter.put("words", Profile.folded(words).split("[\\s,]+", -1));
        ResultPage<Person> page = ResultPage.of(
                limit,
                most -> db.sql("SELECT * " + matches + """
                        AND (:after::uuid IS NULL
                            OR (search_name, id) > (SELECT search_name, id FROM staff.accounts WHERE id = :after))
                        ORDER BY search_name, id LIMIT :most
                        """)
                        .params(filter)
                        .param("after", after)
                        .param("most", most)
                        .query(Accounts::person)
                        .list(),
                person -> person.id().toString());
        return new Matches(
                page.rows(),
                db.sql("SELECT count(*) " + matches)
                        .params(filter)
                        .query(Integer.class)
                        .single(),
                page.next());
    }

    /** One change at a time, until the transaction ends. Otherwise two admins could each remove the other. */
    public void lock() {
        db.sql("SELECT pg_advisory_xact_lock(hashtext('staff.accounts'))")
                .query()
                .singleRow();
    }

    /** Whether some admin can sign in, and will not expire. */
    boolean anyLastingAdmin() {
        return db.sql("""
                SELECT EXISTS (SELECT FROM staff.working
                    WHERE 'ADMIN' = ANY(roles) AND password_hash IS NOT NULL AND expires_at IS NULL)
                """).query(Boolean.class).single();
    }

    /** The person's email if nobody signs in with it yet, and otherwise such as {@code tina.belcher2}. */
    String freeUsername(Profile profile) {
        if (profile.email() != null && named(profile.email()).isEmpty()) {
            return profile.email();
        }
        String stem =
                Profile.folded(profile.firstName() + "." + profile.lastName()).replaceAll("[^\\p{L}\\p{M}.]", "");
        Set<String> taken = Set.copyOf(db.sql("SELECT username FROM staff.accounts WHERE username ^@ ?")
                .param(stem)
                .query(String.class)
                .list());
        String name = stem;
        for (int n = 2; taken.contains(name); n++) {
            name = stem + n;
        }
        return name;
    }

    /** A user name that was the person's email follows it, unless somebody else has the new one. */
    void update(Person person, PersonChange change) {
        Profile profile = Objects.requireNonNullElse(change.profile(), person.profile());
        String email = profile.email();
        boolean follows = email != null
                && person.username().equalsIgnoreCase(person.profile().email())
                && named(email).isEmpty();
        Instant expiresAt = PatchField.of(change.expiresAt(), person.expiresAt());
        with(profile, """
                UPDATE staff.accounts SET username = :username, first_name = :firstName, last_name = :lastName,
                    search_name = :searchName, position = :position, age = :age, email = :email, phone = :phone,
                    address = :address, city = :city, state = :state, postcode = :postcode,
                    roles = :roles::staff.role[], approved = coalesce(:approved, approved),
                    enabled = coalesce(:enabled, enabled), locked = coalesce(:locked, locked), expires_at = :expiresAt,
                    password_expired = coalesce(:passwordExpired, password_expired)
                WHERE id = :id
                """)
                .param("id", person.id())
                .param("username", follows ? username(Objects.requireNonNull(email)) : person.username())
                .param("roles", Roles.column(Objects.requireNonNullElse(change.roles(), person.roles())))
                .param("approved", change.approved())
                .param("enabled", change.enabled())
                .param("locked", change.locked())
                .param("expiresAt", expiresAt == null ? null : SqlTimes.sql(expiresAt))
                .param("passwordExpired", change.passwordExpired())
                .update();
    }

    Optional<String> passwordHash(UUID id) {
        return db.sql("SELECT password_hash FROM staff.accounts WHERE id = ? AND password_hash IS NOT NULL")
                .param(id)
                .query(String.class)
                .optional();
    }

    void setPassword(UUID id, String hash) {
        db.sql(
                        "UPDATE staff.accounts SET password_hash = ?, password_id = DEFAULT, password_expired = false WHERE id = ?")
                .params(hash, id)
                .update();
    }

    void delete(UUID id) {
        db.sql("DELETE FROM staff.accounts WHERE id = ?").param(id).update();
    }

    private static Person person(ResultSet row, int n) throws SQLException {
        String role = row.getString("role");
        return new Person(
                row.getObject("id", UUID.class),
                row.getString("username"),
                row.getString("restaurant"),
                new Profile(
                        row.getString("first_name"),
                        row.getString("last_name"),
                        row.getString("position"),
                        row.getObject("age", Integer.class),
                        row.getString("email"),
                        row.getString("phone"),
                        row.getString("address"),
                        row.getString("city"),
                        row.getString("state"),
                        row.getString("postcode")),
                role == null ? null : Role.valueOf(role),
                Roles.of(row),
                List.of((UUID[]) row.getArray("groups").getArray()),
                row.getBoolean("approved"),
                row.getBoolean("enabled"),
                row.getBoolean("locked"),
                row.getObject("expires_at") == null ? null : SqlTimes.instant(row, "expires_at"),
                row.getBoolean("account_expired"),
                row.getBoolean("password_expired"),
                row.getString("password_hash") != null);
    }

    private JdbcClient.StatementSpec with(Profile profile, String sql) {
        return db.sql(sql)
                .param("firstName", profile.firstName())
                .param("lastName", profile.lastName())
                .param("searchName", Profile.folded(profile.name()))
                .param("position", profile.position())
                .param("age", profile.age())
                .param("email", profile.email())
                .param("phone", profile.phone())
                .param("address", profile.address())
                .param("city", profile.city())
                .param("state", profile.state())
                .param("postcode", profile.postcode());
    }
}
