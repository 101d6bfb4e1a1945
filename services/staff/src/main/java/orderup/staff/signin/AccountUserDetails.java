package orderup.staff.signin;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import orderup.web.access.Role;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.userdetails.User;

/** An account in the form that Spring Security needs to check a password. */
final class AccountUserDetails extends User {
    final UUID id;
    final UUID passwordId;
    final boolean approved;

    AccountUserDetails(ResultSet row) throws SQLException {
        super(
                row.getString("username"),
                row.getString("password_hash"),
                row.getBoolean("enabled"),
                !row.getBoolean("account_expired"),
                !row.getBoolean("password_expired"),
                !row.getBoolean("locked"),
                row.getString("role") == null ? List.of() : authorities(Role.valueOf(row.getString("role"))));
        id = row.getObject("id", UUID.class);
        passwordId = row.getObject("password_id", UUID.class);
        approved = row.getBoolean("approved");
    }

    static List<GrantedAuthority> authorities(Role role) {
        return List.of(new SimpleGrantedAuthority("ROLE_" + role));
    }
}
