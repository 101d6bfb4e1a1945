package orderup.staff.people;

import java.util.Set;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;

/** An account as it is first stored. Without a password's hash, nobody can sign in to it yet. */
public record NewAccount(
        String username,
        @Nullable String restaurant,
        Profile profile,
        Set<Role> roles,
        boolean approved,
        @Nullable String passwordHash) {}
