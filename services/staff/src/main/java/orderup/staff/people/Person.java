package orderup.staff.people;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import orderup.staff.changes.Changes;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;

/**
 * An account as others may see it. It has no place for a password or its hash.
 *
 * @param restaurant null for an admin who works at none
 * @param role the highest of the person's own roles and their groups', if any
 */
public record Person(
        UUID id,
        String username,
        @Nullable String restaurant,
        Profile profile,
        @Nullable Role role,
        List<Role> roles,
        List<UUID> groups,
        boolean approved,
        boolean enabled,
        boolean locked,
        @Nullable Instant expiresAt,
        boolean accountExpired,
        boolean passwordExpired,
        boolean hasPassword) {

    Changes.Subject subject() {
        return new Changes.Subject(id, profile.name(), restaurant);
    }
}
