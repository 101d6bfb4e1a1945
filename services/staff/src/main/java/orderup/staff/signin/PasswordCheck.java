package orderup.staff.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.security.MessageDigest;
import java.time.Clock;
import java.util.HexFormat;
import java.util.Objects;
import orderup.runtime.Digests;
import orderup.staff.Throttle;
import orderup.staff.people.Accounts;
import orderup.staff.people.Passwords;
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
 * Checks a name and password. Failures are counted against where they come from and never against the account, so a
 * stranger slows only himself. A browser that this person has signed in on is counted apart from its address, which
 * it may share with the stranger.
 */
@Component
class PasswordCheck {
    private static final String FAMILIAR = "familiar";

    private static final int LONGEST_NAME = 254;

    private final JdbcClient db;
    private final Cookies cookies;
    private final DaoAuthenticationProvider provider = new DaoAuthenticationProvider(this::load);
    private final Throttle oneName;
    private final Throttle anyName;

    PasswordCheck(JdbcClient db, Cookies cookies, PasswordEncoder encoder, Clock clock) {
        this.db = db;
        this.cookies = cookies;
        oneName = new Throttle(5, clock);
        anyName = new Throttle(50, clock);
        provider.setPasswordEncoder(encoder);
        // An account's state is told only to somebody who knows its password.
        provider.setPreAuthenticationChecks(user -> {});
        provider.setPostAuthenticationChecks(user -> Barred.check((Login) user));
    }

    /** Throws {@link BadCredentialsException}, {@link Barred} or {@link Throttle.TooSoon}. */
    Login check(String typedName, String password, HttpServletRequest request) {
        String username = Accounts.username(typedName);
        if (username.length() > LONGEST_NAME
                || username.contains("\0")
                || password.getBytes(UTF_8).length > Passwords.MOST_BYTES) {
            throw new BadCredentialsException("Nobody has such a name or password.");
        }
        String source = cookies.read(request, FAMILIAR)
                .filter(mark -> MessageDigest.isEqual(
                        mark.getBytes(UTF_8), markOf(username).getBytes(UTF_8)))
                .orElse(request.getRemoteAddr());
        oneName.attempt(source + " " + username);
        anyName.attempt(source);
        boolean guessed = false;
        try {
            return (Login) Objects.requireNonNull(
                    provider.authenticate(UsernamePasswordAuthenticationToken.unauthenticated(username, password))
                            .getPrincipal());
        } catch (BadCredentialsException e) {
            guessed = true;
            throw e;
        } catch (InternalAuthenticationServiceException e) {
            throw e.getCause() instanceof DataAccessException down ? down : e;
        } finally {
            if (!guessed) {
                oneName.forget(source + " " + username);
                anyName.excuse(source);
            }
        }
    }

    void markFamiliar(Login login, HttpServletRequest request, HttpServletResponse response) {
        cookies.write(request, response, FAMILIAR, markOf(login.getUsername()), Cookies.LONGEST);
    }

    private String markOf(String username) {
        return HexFormat.of()
                .formatHex(Digests.sha256(username + "\n" + cookies.identity().secret()));
    }

    private Login load(String username) {
        return db.sql("SELECT * FROM staff.people WHERE username = ? AND password_hash IS NOT NULL")
                .param(username)
                .query((row, n) -> new Login(row))
                .optional()
                .orElseThrow(() -> new UsernameNotFoundException("No such user."));
    }
}
