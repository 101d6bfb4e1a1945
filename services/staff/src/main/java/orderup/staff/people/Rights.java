package orderup.staff.people;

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
 * The part of a person's form that says what they may do. A box that is not ticked is not sent.
 *
 * @param lastDay the account expires when this day ends
 */
record Rights(
        @Nullable Set<@NotNull Role> roles,
        @Nullable Set<@NotNull UUID> groups,
        @Nullable Boolean enabled,
        @Nullable Boolean locked,
        @Nullable Boolean passwordExpired,
        @DateTimeFormat(pattern = "yyyy-MM-dd") @Nullable LocalDate lastDay) {

    static final Rights NEW = new Rights(Set.of(), Set.of(), true, false, false, null);

    static Rights of(Person person, ZoneId zone) {
        Instant expiry = person.expiresAt();
        return new Rights(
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

    PersonChange change(Profile profile, ZoneId zone) {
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
