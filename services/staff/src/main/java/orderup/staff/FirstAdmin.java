package orderup.staff;

import java.util.Optional;
import java.util.Set;
import orderup.runtime.Secrets;
import orderup.staff.credentials.Callers;
import orderup.staff.credentials.Credentials;
import orderup.staff.credentials.Grant;
import orderup.staff.credentials.Kind;
import orderup.staff.people.Accounts;
import orderup.staff.people.NewAccount;
import orderup.staff.people.Profile;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;

/** The way in to a new installation: the user {@code admin}, and a token for commands on the same machine. */
@Service
public class FirstAdmin {
    private final Accounts accounts;
    private final Credentials credentials;
    private final Callers callers;
    private final PasswordEncoder encoder;

    FirstAdmin(Accounts accounts, Credentials credentials, Callers callers, PasswordEncoder encoder) {
        this.accounts = accounts;
        this.credentials = credentials;
        this.callers = callers;
        this.encoder = encoder;
    }

    /**
     * Makes the user {@code admin} if there are no users yet.
     *
     * @param chosen the password to give it, or null for a random one
     * @return its password, if it was made now
     */
    public Optional<String> create(@Nullable String chosen) {
        if (accounts.any()) {
            return Optional.empty();
        }
        String password = chosen == null ? Secrets.random(10) : chosen;
        return accounts.add(new NewAccount(
                        "admin", null, Profile.named("admin", ""), Set.of(Role.ADMIN), true, encoder.encode(password)))
                .map(id -> password);
    }

    /** An admin's token: the one from the last start if it still works, and otherwise a new one. */
    public String token(@Nullable String last) {
        return last != null && callers.holderOf(last).isPresent()
                ? last
                : credentials
                        .issue(Kind.TOKEN, new Grant("admin", Role.ADMIN, null, null, "orderup up", null))
                        .secret();
    }
}
