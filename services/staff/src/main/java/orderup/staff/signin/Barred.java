package orderup.staff.signin;

import java.util.UUID;
import org.springframework.security.authentication.AccountStatusException;

/** The password was right, but the account's state keeps it out. */
final class Barred extends AccountStatusException {
    enum Reason {
        DISABLED("This account is disabled."),
        LOCKED("This account is locked."),
        EXPIRED("This account has expired."),
        WAITING("This account waits for a manager to approve it and give it a role."),
        PASSWORD_EXPIRED("This password has expired. Sign in with a browser to choose a new one.");

        private final String sentence;

        Reason(String sentence) {
            this.sentence = sentence;
        }
    }

    final Reason reason;
    final UUID account;

    private Barred(Reason reason, Login login) {
        super(reason.sentence);
        this.reason = reason;
        this.account = login.id;
    }

    static void check(Login login) {
        if (!login.isEnabled()) {
            throw new Barred(Reason.DISABLED, login);
        } else if (!login.isAccountNonLocked()) {
            throw new Barred(Reason.LOCKED, login);
        } else if (!login.isAccountNonExpired()) {
            throw new Barred(Reason.EXPIRED, login);
        } else if (!login.approved || login.getAuthorities().isEmpty()) {
            throw new Barred(Reason.WAITING, login);
        } else if (!login.isCredentialsNonExpired()) {
            throw new Barred(Reason.PASSWORD_EXPIRED, login);
        }
    }
}
