package orderup.staff.accounts;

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

/** Reads and writes the table of accounts. */
@Repository
public class Accounts {
    private final JdbcClient db;

    Accounts(JdbcClient db) {
        this.db = db;
    }

    /** Returns a user name in the form in which it is stored and compared. */
    public static String normalizeUsername(String typed) {
        return typed.strip().toLowerCase(Locale.ROOT);
    }

    public boolean anyExist() {
        return db.sql("SELECT EXISTS (SELECT FROM staff.accounts)")
                .query(Boolean.class)
                .single();
    }

    /** Returns nothing if the user name is taken. */
    public Optional<UUID> add(NewAccount account) {
        return bindProfile(account.profile(), """
                INSERT INTO staff.accounts (id, username, restaurant, first_name, last_name, search_name, position, age,
                    email, phone, address, city, state, postcode, roles, approved, password_hash)
                VALUES (gen_random_uuid(), :username, :restaurant, :firstName, :lastName, :searchName, :position, :age,
                    :email, :phone, :address, :city, :state, :postcode, :roles::staff.role[], :approved, :hash)
                ON CONFLICT (username) DO NOTHING RETURNING id
                """)
                .param("username", normalizeUsername(account.username()))
                .param("restaurant", account.restaurant())
                .param("roles", Roles.toColumn(account.roles()))
                .param("approved", account.approved())
                .param("hash", account.passwordHash())
                .query(UUID.class)
                .optional();
    }

    /** One page of a search for people. The count is the number of matches on all pages together. */
    record AccountMatches(
            List<Person> staff, int count, @Nullable String next) {}

    public Optional<Person> find(UUID id) {
        return db.sql("SELECT * FROM staff.people WHERE id = ?")
                .param(id)
                .query(Accounts::toPerson)
                .optional();
    }

    Optional<Person> findByUsername(String username) {
        return db.sql("SELECT * FROM staff.people WHERE username = ?")
                .param(normalizeUsername(username))
                .query(Accounts::toPerson)
                .optional();
    }

    /** Lists either a restaurant's approved people or those who wait for approval, sorted by name. */
    public List<Person> inRestaurant(String restaurant, boolean approved) {
        return db.sql("""
                SELECT * FROM staff.people WHERE restaurant = ? AND approved = ?
                ORDER BY search_name, email, position, age, roles, id
                """)
                .params(restaurant, approved)
                .query(Accounts::toPerson)
                .list();
    }

    int count(String restaurant, boolean approved) {
        return db.sql("SELECT count(*) FROM staff.accounts WHERE restaurant = ? AND approved = ?")
                .params(restaurant, approved)
                .query(Integer.class)
                .single();
    }

    /** Finds the people whose name contains every one of the words. A null restaurant means all restaurants. */
    AccountMatches search(
            @Nullable String restaurant, boolean withAdmins, String words, @Nullable UUID after, int limit) {
        String matches = """
                FROM staff.people
                WHERE (:restaurant::text IS NULL OR restaurant = :restaurant OR (:admins AND restaurant IS NULL))
                  AND NOT EXISTS (SELECT FROM unnest(:words) word WHERE strpos(search_name, word) = 0)
                """;
        Map<String, @Nullable Object> filter = new HashMap<>();
        filter.put("restaurant", restaurant);
        filter.put("admins", withAdmins);
        filter.put("words", Profile.searchKey(words).split("[\\s,]+", -1));
        ResultPage<Person> page = ResultPage.of(
                limit,
                maxRows -> db.sql("SELECT * " + matches + """
                        AND (:after::uuid IS NULL
                            OR (search_name, id) > (SELECT search_name, id FROM staff.accounts WHERE id = :after))
                        ORDER BY search_name, id LIMIT :maxRows
                        """)
                        .params(filter)
                        .param("after", after)
                        .param("maxRows", maxRows)
                        .query(Accounts::toPerson)
                        .list(),
                person -> person.id().toString());
        return new AccountMatches(
                page.rows(),
                db.sql("SELECT count(*) " + matches)
                        .params(filter)
                        .query(Integer.class)
                        .single(),
                page.next());
    }

    /**
     * Blocks other changes to accounts until the transaction ends. Without this lock, two admins could remove each
     * other at the same time.
     */
    public void lock() {
        db.sql("SELECT pg_advisory_xact_lock(hashtext('staff.accounts'))")
                .query()
                .singleRow();
    }

    /** Whether there is an admin who can sign in and whose account has no expiry date. */
    boolean hasPermanentAdmin() {
        return db.sql("""
                SELECT EXISTS (SELECT FROM staff.working
                    WHERE 'ADMIN' = ANY(roles) AND password_hash IS NOT NULL AND expires_at IS NULL)
                """).query(Boolean.class).single();
    }

    /** Chooses an unused user name: the person's email if it is free, or else a name like {@code tina.belcher2}. */
    String freeUsername(Profile profile) {
        if (profile.email() != null && findByUsername(profile.email()).isEmpty()) {
            return profile.email();
        }
        String stem = Profile.searchKey(profile.firstName() + "." + profile.lastName())
                .replaceAll("[^\\p{L}\\p{M}.]", "");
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

    /**
     * Applies a change. If the user name was the person's email, it changes with the email, unless somebody else
     * already has the new one as a user name.
     */
    void update(Person person, PersonChange change) {
        Profile profile = Objects.requireNonNullElse(change.profile(), person.profile());
        String email = profile.email();
        boolean usernameFollowsEmail = email != null
                && person.username().equalsIgnoreCase(person.profile().email())
                && findByUsername(email).isEmpty();
        Instant expiresAt = PatchField.of(change.expiresAt(), person.expiresAt());
        bindProfile(profile, """
                UPDATE staff.accounts SET username = :username, first_name = :firstName, last_name = :lastName,
                    search_name = :searchName, position = :position, age = :age, email = :email, phone = :phone,
                    address = :address, city = :city, state = :state, postcode = :postcode,
                    roles = :roles::staff.role[], approved = coalesce(:approved, approved),
                    enabled = coalesce(:enabled, enabled), locked = coalesce(:locked, locked), expires_at = :expiresAt,
                    password_expired = coalesce(:passwordExpired, password_expired)
                WHERE id = :id
                """)
                .param("id", person.id())
                .param(
                        "username",
                        usernameFollowsEmail ? normalizeUsername(Objects.requireNonNull(email)) : person.username())
                .param("roles", Roles.toColumn(Objects.requireNonNullElse(change.roles(), person.roles())))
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

    private static Person toPerson(ResultSet row, int n) throws SQLException {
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
                Roles.fromRow(row),
                List.of((UUID[]) row.getArray("groups").getArray()),
                row.getBoolean("approved"),
                row.getBoolean("enabled"),
                row.getBoolean("locked"),
                row.getObject("expires_at") == null ? null : SqlTimes.instant(row, "expires_at"),
                row.getBoolean("account_expired"),
                row.getBoolean("password_expired"),
                row.getString("password_hash") != null);
    }

    private JdbcClient.StatementSpec bindProfile(Profile profile, String sql) {
        return db.sql(sql)
                .param("firstName", profile.firstName())
                .param("lastName", profile.lastName())
                .param("searchName", Profile.searchKey(profile.name()))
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
