package orderup.staff.people;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import orderup.platform.access.Role;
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
                .param("roles", names(account.roles()))
                .param("approved", account.approved())
                .param("hash", account.passwordHash())
                .query(UUID.class)
                .optional();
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

    static String[] names(Set<Role> roles) {
        return roles.stream().sorted().map(Role::name).toArray(String[]::new);
    }
}
