package orderup.staff.signin;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import orderup.staff.credentials.Credentials;
import orderup.staff.credentials.Kind;
import orderup.web.access.Caller;
import org.springframework.stereotype.Component;

/** Signs a browser in and out. */
@Component
public class Browsers {
    private final Cookies cookies;
    private final Credentials credentials;

    Browsers(Cookies cookies, Credentials credentials) {
        this.cookies = cookies;
        this.credentials = credentials;
    }

    public void signIn(UUID account, Kind kind, HttpServletRequest request, HttpServletResponse response) {
        hand(credentials.signIn(account, kind), request, response);
    }

    /** Gives the browser a new secret, and ends the sign-in that it had. */
    public void hand(String secret, HttpServletRequest request, HttpServletResponse response) {
        endSignIn();
        renew(secret, request, response);
    }

    void renew(String secret, HttpServletRequest request, HttpServletResponse response) {
        Duration life = Kind.of(secret).flatMap(Kind::cookieLife).orElse(null);
        cookies.write(request, response, Cookies.SIGN_IN, secret, life);
    }

    Optional<String> secretOf(HttpServletRequest request) {
        return cookies.read(request, Cookies.SIGN_IN);
    }

    /** Whether this browser asked to be remembered. */
    public Kind kindOf(HttpServletRequest request) {
        return secretOf(request)
                .flatMap(Kind::of)
                .filter(Kind.REMEMBERED::equals)
                .orElse(Kind.SIGN_IN);
    }

    void signOut(HttpServletRequest request, HttpServletResponse response) {
        endSignIn();
        cookies.write(request, response, Cookies.SIGN_IN, "", Duration.ZERO);
    }

    private void endSignIn() {
        Caller.current().filter(Caller::person).map(Caller::credential).ifPresent(credentials::end);
    }
}
