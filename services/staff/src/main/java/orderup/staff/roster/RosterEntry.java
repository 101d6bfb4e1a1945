package orderup.staff.roster;

import java.io.Serializable;
import orderup.staff.accounts.Person;
import orderup.staff.accounts.Profile;
import orderup.staff.accounts.Roles;
import org.jspecify.annotations.Nullable;

/**
 * A person in a roster file. In an import, a null field leaves an existing person's value as it is.
 *
 * <p>Exported files contain the names of the fields, and those in the format {@code java} also contain the name of this
 * class and its package. Do not rename them.
 *
 * @param roles such as {@code cook, manager}, or {@code none}
 */
public record RosterEntry(
        String firstName,
        String lastName,
        @Nullable String position,
        @Nullable Integer age,
        @Nullable String email,
        @Nullable String phone,
        @Nullable String address,
        @Nullable String city,
        @Nullable String state,
        @Nullable String postcode,
        @Nullable String roles,
        @Nullable Boolean enabled)
        implements Serializable {

    static RosterEntry of(Person person) {
        Profile profile = person.profile();
        return new RosterEntry(
                profile.firstName(),
                profile.lastName(),
                profile.position(),
                profile.age(),
                profile.email(),
                profile.phone(),
                profile.address(),
                profile.city(),
                profile.state(),
                profile.postcode(),
                Roles.describe(person.roles()),
                person.enabled());
    }

    Profile profile() {
        return new Profile(firstName, lastName, position, age, email, phone, address, city, state, postcode);
    }

    /** Returns a profile with this entry's values, and with the known values where the entry has none. */
    Profile mergeInto(Profile known) {
        Profile profile = profile();
        return new Profile(
                profile.firstName(),
                profile.lastName(),
                orElse(profile.position(), known.position()),
                orElse(profile.age(), known.age()),
                orElse(profile.email(), known.email()),
                orElse(profile.phone(), known.phone()),
                orElse(profile.address(), known.address()),
                orElse(profile.city(), known.city()),
                orElse(profile.state(), known.state()),
                orElse(profile.postcode(), known.postcode()));
    }

    private static <T> @Nullable T orElse(@Nullable T value, @Nullable T otherwise) {
        return value != null ? value : otherwise;
    }
}
