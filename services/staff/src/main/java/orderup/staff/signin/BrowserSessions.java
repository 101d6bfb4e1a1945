package orderup.staff.signin;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import orderup.staff.credentials.CredentialKind;
import orderup.staff.credentials.Credentials;
import orderup.web.access.Caller;
import org.springframework.stereotype.Component;

/** Signs a browser in and out. */
@Component
public class BrowserSessions {
    private final InstallationCookies cookies;
    private final Credentials credentials;

    BrowserSessions(InstallationCookies cookies, Credentials credentials) {
        this.cookies = cookies;
        this.credentials = credentials;
    }

    public void signIn(UUID account, CredentialKind kind, HttpServletRequest request, HttpServletResponse response) {
        replaceSecret(credentials.signIn(account, kind), request, response);
    }

    /** Gives the browser a new secret, and revokes the sign-in that it had before. */
    public void replaceSecret(String secret, HttpServletRequest request, HttpServletResponse response) {
        endSignIn();
        renewCookie(secret, request, response);
    }

    void renewCookie(String secret, HttpServletRequest request, HttpServletResponse response) {
        Duration lifetime = CredentialKind.of(secret)
                .flatMap(CredentialKind::cookieLifetime)
                .orElse(null);
        cookies.write(request, response, InstallationCookies.SIGN_IN, secret, lifetime);
    }

    Optional<String> secretOf(HttpServletRequest request) {
        return cookies.read(request, InstallationCookies.SIGN_IN);
    }

    /** Returns {@code REMEMBERED} if this browser signed in with "Remember me", and otherwise {@code SIGN_IN}. */
    public CredentialKind kindOf(HttpServletRequest request) {
        return secretOf(request)
                .flatMap(CredentialKind::of)
                .filter(CredentialKind.REMEMBERED::equals)
                .orElse(CredentialKind.SIGN_IN);
    }

    void signOut(HttpServletRequest request, HttpServletResponse response) {
        endSignIn();
        cookies.write(request, response, InstallationCookies.SIGN_IN, "", Duration.ZERO);
    }

    private void endSignIn() {
        Caller.current().filter(Caller::person).map(Caller::credential).ifPresent(credentials::revoke);
    }
}
