package orderup.staff.people;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;

/** What is null stays as it is. A profile replaces the whole profile, and an empty {@code expiresAt} means never. */
@SuppressWarnings("NullableOptional") // Jackson's way of telling a field that is left out from one that is null.
public record PersonChange(
        @Nullable Profile profile,
        @Nullable Set<@NotNull Role> roles,
        @Size(max = Groups.MOST) @Nullable Set<@NotNull UUID> groups,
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
