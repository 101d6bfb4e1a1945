package orderup.staff.accounts;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;

/**
 * A change to an account. A field that is null stays as it is. A profile replaces the whole profile, and an empty
 * {@code expiresAt} means that the account never expires.
 */
@SuppressWarnings("NullableOptional") // This is how Jackson tells a missing field from a null one.
public record PersonChange(
        @Nullable Profile profile,
        @Nullable Set<@NotNull Role> roles,
        @Size(max = Groups.MAX_GROUPS) @Nullable Set<@NotNull UUID> groups,
        @Nullable Boolean approved,
        @Nullable Boolean enabled,
        @Nullable Boolean locked,
        @Nullable Optional<Instant> expiresAt,
        @Nullable Boolean passwordExpired) {

    public static PersonChange of(@Nullable Profile profile, @Nullable Set<Role> roles, @Nullable Boolean enabled) {
        return new PersonChange(profile, roles, null, null, enabled, null, null, null);
    }

    static PersonChange approval(Role role) {
        return new PersonChange(null, Set.of(role), null, true, null, null, null, null);
    }
}
