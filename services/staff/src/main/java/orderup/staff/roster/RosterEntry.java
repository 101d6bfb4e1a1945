package orderup.staff.roster;

import java.io.Serializable;
import orderup.staff.people.Person;
import orderup.staff.people.Profile;
import orderup.staff.people.Roles;
import org.jspecify.annotations.Nullable;

/**
 * A person in a roster file. In a file that is read, what is null leaves a known person's value as it is.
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
        Profile p = person.profile();
        return new RosterEntry(
                p.firstName(),
                p.lastName(),
                p.position(),
                p.age(),
                p.email(),
                p.phone(),
                p.address(),
                p.city(),
                p.state(),
                p.postcode(),
                Roles.words(person.roles()),
                person.enabled());
    }

    Profile profile() {
        return new Profile(firstName, lastName, position, age, email, phone, address, city, state, postcode);
    }

    /** This entry's values, and the known ones where it has none. */
    Profile over(Profile known) {
        Profile p = profile();
        return new Profile(
                p.firstName(),
                p.lastName(),
                or(p.position(), known.position()),
                or(p.age(), known.age()),
                or(p.email(), known.email()),
                or(p.phone(), known.phone()),
                or(p.address(), known.address()),
                or(p.city(), known.city()),
                or(p.state(), known.state()),
                or(p.postcode(), known.postcode()));
    }

    private static <T> @Nullable T or(@Nullable T value, @Nullable T otherwise) {
        return value != null ? value : otherwise;
    }
}
