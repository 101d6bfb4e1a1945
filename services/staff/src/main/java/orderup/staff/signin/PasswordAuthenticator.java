package orderup.staff.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.security.MessageDigest;
import java.time.Clock;
import java.util.HexFormat;
import java.util.Objects;
import orderup.runtime.Digests;
import orderup.staff.accounts.Accounts;
import orderup.staff.accounts.Passwords;
import orderup.staff.requests.AttemptThrottle;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.InternalAuthenticationServiceException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authentication.dao.DaoAuthenticationProvider;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/**
 * Checks a user name and password, and throttles wrong guesses.
 *
 * <p>Failures are counted against their source and never against the account, so a stranger cannot lock the owner out.
 * The source is normally the IP address. A browser on which this person has signed in before counts as a source of its
 * own, because it may share its address with the stranger.
 */
@Component
class PasswordAuthenticator {
    private static final String KNOWN_BROWSER_COOKIE = "familiar";

    private static final int MAX_USERNAME_LENGTH = 254;

    private final JdbcClient db;
    private final InstallationCookies cookies;
    private final DaoAuthenticationProvider provider = new DaoAuthenticationProvider(this::load);
    private final AttemptThrottle perSourceAndName;
    private final AttemptThrottle perSource;

    PasswordAuthenticator(JdbcClient db, InstallationCookies cookies, PasswordEncoder encoder, Clock clock) {
        this.db = db;
        this.cookies = cookies;
        perSourceAndName = new AttemptThrottle(5, clock);
        perSource = new AttemptThrottle(50, clock);
        provider.setPasswordEncoder(encoder);
        // The state of an account is revealed only to somebody who knows its password.
        provider.setPreAuthenticationChecks(user -> {});
        provider.setPostAuthenticationChecks(user -> AccountBlockedException.check((AccountUserDetails) user));
    }

    /**
     * Returns the account if the password is right and the account may sign in.
     *
     * @throws BadCredentialsException if the user name or password is wrong
     * @throws AccountBlockedException if the state of the account does not allow signing in
     * @throws AttemptThrottle.TooManyAttempts if the source must wait
     */
    AccountUserDetails authenticate(String typedName, String password, HttpServletRequest request) {
        String username = Accounts.normalizeUsername(typedName);
        if (username.length() > MAX_USERNAME_LENGTH
                || username.contains("\0")
                || password.getBytes(UTF_8).length > Passwords.MAX_BYTES) {
            throw new BadCredentialsException("Nobody has such a name or password.");
        }
        String source = cookies.read(request, KNOWN_BROWSER_COOKIE)
                .filter(cookie -> MessageDigest.isEqual(
                        cookie.getBytes(UTF_8), knownBrowserValue(username).getBytes(UTF_8)))
                .orElse(request.getRemoteAddr());
        perSourceAndName.attempt(source + " " + username);
        perSource.attempt(source);
        boolean wrongPassword = false;
        try {
            return (AccountUserDetails) Objects.requireNonNull(
                    provider.authenticate(UsernamePasswordAuthenticationToken.unauthenticated(username, password))
                            .getPrincipal());
        } catch (BadCredentialsException e) {
            wrongPassword = true;
            throw e;
        } catch (InternalAuthenticationServiceException e) {
            throw e.getCause() instanceof DataAccessException down ? down : e;
        } finally {
            if (!wrongPassword) {
                perSourceAndName.reset(source + " " + username);
                perSource.refund(source);
            }
        }
    }

    void rememberBrowser(AccountUserDetails user, HttpServletRequest request, HttpServletResponse response) {
        cookies.write(
                request,
                response,
                KNOWN_BROWSER_COOKIE,
                knownBrowserValue(user.getUsername()),
                InstallationCookies.MAX_LIFETIME);
    }

    private String knownBrowserValue(String username) {
        return HexFormat.of()
                .formatHex(Digests.sha256(username + "\n" + cookies.identity().secret()));
    }

    private AccountUserDetails load(String username) {
        return db.sql("SELECT * FROM staff.people WHERE username = ? AND password_hash IS NOT NULL")
                .param(username)
                .query((row, n) -> new AccountUserDetails(row))
                .optional()
                .orElseThrow(() -> new UsernameNotFoundException("No such user."));
    }
}
