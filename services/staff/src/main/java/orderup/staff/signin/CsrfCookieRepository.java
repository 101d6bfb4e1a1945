package orderup.staff.signin;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import orderup.runtime.Secrets;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.security.web.csrf.DefaultCsrfToken;

/**
 * Keeps the CSRF token in a cookie of its own. A screen that stays open then keeps a valid token when the sign-in
 * changes.
 */
record CsrfCookieRepository(InstallationCookies cookies) implements CsrfTokenRepository {
    private static final String PURPOSE = "csrf";

    @Override
    public CsrfToken generateToken(HttpServletRequest request) {
        return token(Secrets.random(16));
    }

    @Override
    public void saveToken(@Nullable CsrfToken token, HttpServletRequest request, HttpServletResponse response) {
        if (token != null) {
            cookies.write(request, response, PURPOSE, token.getToken(), InstallationCookies.MAX_LIFETIME);
        }
    }

    @Override
    public @Nullable CsrfToken loadToken(HttpServletRequest request) {
        return cookies.read(request, PURPOSE).map(CsrfCookieRepository::token).orElse(null);
    }

    private static CsrfToken token(String value) {
        return new DefaultCsrfToken("X-CSRF-TOKEN", "_csrf", value);
    }
}
