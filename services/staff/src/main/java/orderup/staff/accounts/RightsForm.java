package orderup.staff.accounts;

import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.format.annotation.DateTimeFormat;

/**
 * The part of a person's form that says what they may do. A browser does not send a checkbox that is not ticked, so
 * every field can be null.
 *
 * @param lastDay the account expires at the end of this day
 */
record RightsForm(
        @Nullable Set<@NotNull Role> roles,
        @Nullable Set<@NotNull UUID> groups,
        @Nullable Boolean enabled,
        @Nullable Boolean locked,
        @Nullable Boolean passwordExpired,
        @DateTimeFormat(pattern = "yyyy-MM-dd") @Nullable LocalDate lastDay) {

    static final RightsForm NEW = new RightsForm(Set.of(), Set.of(), true, false, false, null);

    static RightsForm of(Person person, ZoneId zone) {
        Instant expiry = person.expiresAt();
        return new RightsForm(
                Set.copyOf(person.roles()),
                Set.copyOf(person.groups()),
                person.enabled(),
                person.locked(),
                person.passwordExpired(),
                expiry == null ? null : LocalDate.ofInstant(expiry.minusMillis(1), zone));
    }

    Set<Role> chosenRoles() {
        return Objects.requireNonNullElse(roles, Set.of());
    }

    PersonChange toChange(Profile profile, ZoneId zone) {
        return new PersonChange(
                profile,
                chosenRoles(),
                Objects.requireNonNullElse(groups, Set.of()),
                null,
                Boolean.TRUE.equals(enabled),
                Boolean.TRUE.equals(locked),
                Optional.ofNullable(lastDay)
                        .map(day -> day.plusDays(1).atStartOfDay(zone).toInstant()),
                Boolean.TRUE.equals(passwordExpired));
    }
}
