package orderup.staff;

import java.util.Optional;
import java.util.Set;
import orderup.runtime.Secrets;
import orderup.staff.accounts.Accounts;
import orderup.staff.accounts.NewAccount;
import orderup.staff.accounts.Profile;
import orderup.staff.credentials.CallerCache;
import orderup.staff.credentials.CredentialKind;
import orderup.staff.credentials.Credentials;
import orderup.staff.credentials.TokenGrant;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;

/**
 * Gives the first access to a new installation. It creates the user {@code admin}, and a token for the commands that
 * run on the same machine.
 */
@Service
public class FirstAdmin {
    private final Accounts accounts;
    private final Credentials credentials;
    private final CallerCache callerCache;
    private final PasswordEncoder encoder;

    FirstAdmin(Accounts accounts, Credentials credentials, CallerCache callerCache, PasswordEncoder encoder) {
        this.accounts = accounts;
        this.credentials = credentials;
        this.callerCache = callerCache;
        this.encoder = encoder;
    }

    /**
     * Creates the user {@code admin} if there are no users yet.
     *
     * @param chosen the password to give it, or null for a random one
     * @return the password, or nothing if there were users already
     */
    public Optional<String> create(@Nullable String chosen) {
        if (accounts.anyExist()) {
            return Optional.empty();
        }
        String password = chosen == null ? Secrets.random(10) : chosen;
        return accounts.add(new NewAccount(
                        "admin", null, Profile.named("admin", ""), Set.of(Role.ADMIN), true, encoder.encode(password)))
                .map(id -> password);
    }

    /** Returns the admin token from the last start if it still works, and otherwise a new one. */
    public String token(@Nullable String last) {
        return last != null && callerCache.findCaller(last).isPresent()
                ? last
                : credentials
                        .issue(
                                CredentialKind.TOKEN,
                                new TokenGrant("admin", Role.ADMIN, null, null, "orderup up", null))
                        .secret();
    }
}
