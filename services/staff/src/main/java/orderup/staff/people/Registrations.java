package orderup.staff.people;

import jakarta.validation.groups.Default;
import java.time.Clock;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import orderup.contracts.Restaurant;
import orderup.staff.Objection;
import orderup.staff.Objections;
import orderup.staff.Throttle;
import orderup.staff.changes.Changes;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes in people who register themselves. They can do nothing until a manager approves them. */
@Service
class Registrations {
    private static final int MOST_WAITING = 200;

    private final Accounts accounts;
    private final Passwords passwords;
    private final PasswordEncoder encoder;
    private final Changes changes;
    private final Objections objections;
    private final TransactionTemplate transaction;
    private final Throttle throttle;

    Registrations(
            Accounts accounts,
            Passwords passwords,
            PasswordEncoder encoder,
            Changes changes,
            Objections objections,
            TransactionTemplate transaction,
            Clock clock) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.encoder = encoder;
        this.changes = changes;
        this.objections = objections;
        this.transaction = transaction;
        this.throttle = new Throttle(30, clock);
    }

    /** Throws an {@link Objection} with every fault at once, or {@link Throttle.TooSoon}. */
    void register(@Nullable Restaurant restaurant, Profile profile, String password, String address) {
        var resident = new Resident(profile, restaurant == null ? "" : restaurant.country(), true);
        Map<String, String> faults = objections.faultsOf(resident, Default.class, Profile.Complete.class);
        passwords.faultOf(password).ifPresent(fault -> faults.put("password", fault));
        if (restaurant == null) {
            faults.put("restaurant", objections.word("required"));
        }
        if (restaurant == null || !faults.isEmpty()) {
            throw new Objection(400, faults);
        }
        throttle.attempt(address);
        var account = new NewAccount(
                Objects.requireNonNull(profile.email()),
                restaurant.id(),
                profile,
                Set.of(),
                false,
                encoder.encode(password));
        transaction.executeWithoutResult(status -> {
            accounts.lock();
            if (accounts.count(restaurant.id(), false) >= MOST_WAITING) {
                throw objections.toRequest(409, "too-many-waiting");
            }
            UUID id = accounts.add(account).orElseThrow(() -> objections.toField("email", "email-taken"));
            changes.addOwn(new Changes.Subject(id, profile.name(), restaurant.id()), "registered", "");
        });
    }
}
