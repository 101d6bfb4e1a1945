package orderup.staff.accounts;

import java.util.Set;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;

/** An account to be stored. If it has no password hash, nobody can sign in to it yet. */
public record NewAccount(
        String username,
        @Nullable String restaurant,
        Profile profile,
        Set<Role> roles,
        boolean approved,
        @Nullable String passwordHash) {}
