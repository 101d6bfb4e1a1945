package orderup.staff.people;

import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import orderup.contracts.Restaurant;
import orderup.runtime.validation.PatchField;
import orderup.staff.Objections;
import orderup.staff.Scope;
import orderup.staff.changes.Changes;
import orderup.staff.credentials.Callers;
import orderup.staff.credentials.Credentials;
import orderup.staff.credentials.Links;
import orderup.web.access.Caller;
import orderup.web.access.Role;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** What a manager can do to an account, and the rules that hold while they do. */
@Service
@Transactional
public class Staff {
    public static final int MOST = 5_000;

    private static final Instant EARLIEST = Instant.parse("2000-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

    private final Accounts accounts;
    private final Groups groups;
    private final Credentials credentials;
    private final Callers callers;
    private final Links links;
    private final Changes changes;
    private final Objections objections;
    private final Scope scope;

    Staff(
            Accounts accounts,
            Groups groups,
            Credentials credentials,
            Callers callers,
            Links links,
            Changes changes,
            Objections objections,
            Scope scope) {
        this.accounts = accounts;
        this.groups = groups;
        this.credentials = credentials;
        this.callers = callers;
        this.links = links;
        this.changes = changes;
        this.objections = objections;
        this.scope = scope;
    }

    /** A person, and the link with which they choose a password. It is shown once, and never for the disabled. */
    public record Invitation(
            UUID id, String name, String username, @Nullable String link) {}

    /** Somebody at another restaurant is not found, rather than forbidden. */
    Person get(Caller caller, UUID id) {
        return accounts.find(id)
                .filter(person ->
                        caller.role() == Role.ADMIN || Objects.equals(person.restaurant(), caller.restaurant()))
                .orElseThrow(() -> HttpRefusal.notFound("There is no such person."));
    }

    public Invitation add(Caller caller, String restaurant, Profile profile, Set<Role> roles) {
        objections.checkGrant(caller, roles);
        check(profile, restaurant);
        accounts.lock();
        if (accounts.count(restaurant, true) >= MOST) {
            throw objections.toRequest(409, "too-many", MOST);
        }
        UUID id = accounts.add(new NewAccount(accounts.freeUsername(profile), restaurant, profile, roles, true, null))
                .orElseThrow();
        Person person = get(caller, id);
        changes.add(person.subject(), "added", Roles.words(roles));
        return invitation(person);
    }

    public Person change(Caller caller, UUID id, PersonChange change) {
        Person before = inCharge(caller, id);
        check(caller, before, change);
        boolean hadAdmin = accounts.anyLastingAdmin();
        accounts.update(before, change);
        if (change.groups() != null && !change.groups().equals(Set.copyOf(before.groups()))) {
            changes.add(before.subject(), "groups", String.join(", ", groups.enrol(before, change.groups())));
        }
        keepAnAdmin(hadAdmin);

        Person after = get(caller, id);
        if (!after.enabled()) {
            credentials.endAllOf(id);
        } else if (Stream.of(before, after).anyMatch(Staff::keptOut)) {
            // Also on the way back in, since an account expires with nobody there to end its sign-ins.
            credentials.endSignInsOf(id);
        }
        if (after.role() == Role.ADMIN && before.role() != Role.ADMIN) {
            // A manager may still hold a link, which would now open an admin's account.
            links.endAllOf(id);
        }
        callers.changed();
        recordDifferences(before, after);
        return after;
    }

    void remove(Caller caller, UUID id) {
        Person person = inCharge(caller, id);
        boolean hadAdmin = accounts.anyLastingAdmin();
        accounts.delete(id);
        keepAnAdmin(hadAdmin);
        callers.changed();
        changes.add(person.subject(), "removed", "");
    }

    Invitation invite(Caller caller, UUID id) {
        Person person = inCharge(caller, id);
        changes.add(person.subject(), "invited", "");
        return invitation(person);
    }

    private Invitation invitation(Person person) {
        String link = ServletUriComponentsBuilder.fromCurrentContextPath().toUriString()
                + links.make(person.id(), Links.Purpose.SET_PASSWORD);
        return new Invitation(person.id(), person.profile().name(), person.username(), link);
    }

    /** The person, locked against other changes, if the caller's role is not below theirs. */
    private Person inCharge(Caller caller, UUID id) {
        accounts.lock();
        Person person = get(caller, id);
        if (person.role() != null && person.role().compareTo(caller.role()) > 0) {
            throw objections.toRequest(403, "person-above-own");
        }
        return person;
    }

    private void check(Caller caller, Person person, PersonChange change) {
        if (change.profile() != null && !change.profile().equals(person.profile())) {
            check(change.profile(), person.restaurant());
        }
        Set<Role> roles = change.roles();
        if (roles != null) {
            objections.checkGrant(caller, roles);
            if (person.restaurant() == null && !roles.isEmpty() && !roles.contains(Role.ADMIN)) {
                throw objections.toRequest(409, "no-restaurant");
            }
        }
        Instant expiry = PatchField.of(change.expiresAt(), null);
        if (expiry != null && (expiry.isBefore(EARLIEST) || expiry.isAfter(LATEST))) {
            throw objections.toRequest(400, "expiry");
        }
    }

    private void check(Profile profile, @Nullable String restaurant) {
        objections.check(new Resident(
                profile, scope.find(restaurant).map(Restaurant::country).orElse(""), false));
    }

    private void keepAnAdmin(boolean hadAdmin) {
        if (hadAdmin && !accounts.anyLastingAdmin()) {
            throw objections.toRequest(409, "last-admin");
        }
    }

    private static boolean keptOut(Person person) {
        return !person.approved() || person.locked() || person.accountExpired() || person.passwordExpired();
    }

    private void recordDifferences(Person before, Person after) {
        record Aspect(Function<Person, ?> of, String action, String detail) {}
        Stream.of(
                        new Aspect(Person::profile, "edited", ""),
                        new Aspect(
                                Person::roles,
                                "roles",
                                Roles.words(before.roles()) + " → " + Roles.words(after.roles())),
                        new Aspect(Person::approved, after.approved() ? "approved" : "unapproved", ""),
                        new Aspect(Person::enabled, after.enabled() ? "enabled" : "disabled", ""),
                        new Aspect(Person::locked, after.locked() ? "locked" : "unlocked", ""),
                        new Aspect(Person::expiresAt, "expiry", Objects.toString(after.expiresAt(), "")),
                        new Aspect(
                                Person::passwordExpired,
                                after.passwordExpired() ? "password-expired" : "password-kept",
                                ""))
                .filter(aspect ->
                        !Objects.equals(aspect.of().apply(before), aspect.of().apply(after)))
                .forEach(aspect -> changes.add(after.subject(), aspect.action(), aspect.detail()));
    }
}
