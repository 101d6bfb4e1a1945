package orderup.web.pages;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import orderup.web.problems.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.util.WebUtils;

/**
 * Chooses the language. A page is in the language last chosen with {@code ?lang=}, or else in the browser's. For the
 * API, Spring's locale is always English.
 */
public final class LanguageResolver implements LocaleResolver, HandlerInterceptor {
    static final String PARAMETER = "lang";

    private static final List<String> SUPPORTED = List.of("en", "es");
    private static final String COOKIE = "orderup_language";

    LanguageResolver() {}

    @Override
    public Locale resolveLocale(HttpServletRequest request) {
        return Problem.wantsPage(request) ? preferredBy(request) : Locale.ENGLISH;
    }

    /**
     * The caller's own language, for any request: that of {@code ?lang=} on a GET, else of the cookie, else of
     * {@code Accept-Language}. It is English if none of them names a supported language.
     */
    public static Locale preferredBy(HttpServletRequest request) {
        Cookie saved = WebUtils.getCookie(request, COOKIE);
        Stream<String> accepted = request.getHeader(HttpHeaders.ACCEPT_LANGUAGE) == null
                ? Stream.empty()
                : Collections.list(request.getLocales()).stream().map(Locale::getLanguage);
        return Stream.concat(Stream.of(fromQuery(request), saved == null ? "" : saved.getValue()), accepted)
                .filter(SUPPORTED::contains)
                .findFirst()
                .map(Locale::forLanguageTag)
                .orElse(Locale.ENGLISH);
    }

    @Override
    public void setLocale(HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable Locale locale) {
        if (response != null && locale != null) {
            ResponseCookie cookie = ResponseCookie.from(COOKIE, locale.getLanguage())
                    .path("/")
                    .maxAge(Duration.ofDays(400))
                    .httpOnly(true)
                    .sameSite("Lax")
                    .build();
            response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
        }
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (SUPPORTED.contains(fromQuery(request))) {
            setLocale(request, response, Locale.forLanguageTag(fromQuery(request)));
        }
        return true;
    }

    /** Looks only at GET requests, because asking any other request for a parameter could consume its body. */
    private static String fromQuery(HttpServletRequest request) {
        String query = request.getQueryString();
        return request.getMethod().equals("GET") && query != null && query.contains(PARAMETER + "=")
                ? Objects.requireNonNullElse(request.getParameter(PARAMETER), "")
                : "";
    }
}
