package orderup.staff.signin;

import java.util.UUID;
import org.springframework.security.authentication.AccountStatusException;

/** The password was right, but the state of the account does not allow signing in. */
final class AccountBlockedException extends AccountStatusException {
    enum BlockReason {
        DISABLED("This account is disabled."),
        LOCKED("This account is locked."),
        EXPIRED("This account has expired."),
        WAITING("This account waits for a manager to approve it and give it a role."),
        PASSWORD_EXPIRED("This password has expired. Sign in with a browser to choose a new one.");

        private final String sentence;

        BlockReason(String sentence) {
            this.sentence = sentence;
        }
    }

    final BlockReason reason;
    final UUID account;

    private AccountBlockedException(BlockReason reason, AccountUserDetails user) {
        super(reason.sentence);
        this.reason = reason;
        this.account = user.id;
    }

    static void check(AccountUserDetails user) {
        if (!user.isEnabled()) {
            throw new AccountBlockedException(BlockReason.DISABLED, user);
        } else if (!user.isAccountNonLocked()) {
            throw new AccountBlockedException(BlockReason.LOCKED, user);
        } else if (!user.isAccountNonExpired()) {
            throw new AccountBlockedException(BlockReason.EXPIRED, user);
        } else if (!user.approved || user.getAuthorities().isEmpty()) {
            throw new AccountBlockedException(BlockReason.WAITING, user);
        } else if (!user.isCredentialsNonExpired()) {
            throw new AccountBlockedException(BlockReason.PASSWORD_EXPIRED, user);
        }
    }
}
