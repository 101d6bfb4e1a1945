package orderup.staff.signin;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** This installation's cookies. Their names come from its database, since browsers do not keep ports apart. */
@Component
class Cookies {
    static final String SIGN_IN = "sign_in";
    static final Duration LONGEST = Duration.ofDays(400);

    private final JdbcClient db;
    private volatile @Nullable Identity identity;

    record Identity(String name, String secret) {}

    Cookies(JdbcClient db) {
        this.db = db;
    }

    /** Read at the start, so that an error page can be shown if the database goes before the first visitor comes. */
    @EventListener(ApplicationReadyEvent.class)
    void load() {
        identity();
    }

    Identity identity() {
        Identity known = identity;
        if (known == null) {
            known = db.sql("SELECT * FROM staff.installation")
                    .query((row, n) -> new Identity(row.getString("name"), row.getString("secret")))
                    .single();
            identity = known;
        }
        return known;
    }

    Optional<String> read(HttpServletRequest request, String purpose) {
        return request.getCookies() == null
                ? Optional.empty()
                : Optional.ofNullable(WebUtils.getCookie(request, name(purpose)))
                        .map(Cookie::getValue)
                        .filter(value -> value.matches("\\w{1,100}"));
    }

    /** With a life of null it lasts until the browser closes, and with one of zero it is removed. */
    void write(
            HttpServletRequest request,
            HttpServletResponse response,
            String purpose,
            String value,
            @Nullable Duration life) {
        ResponseCookie cookie = ResponseCookie.from(name(purpose), value)
                .path("/")
                .maxAge(life == null ? -1 : life.toSeconds())
                .httpOnly(true)
                .secure(request.isSecure())
                .sameSite("Lax")
                .build();
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
    }

    private String name(String purpose) {
        return "orderup_" + identity().name() + "_" + purpose;
    }
}
