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

/** A page is in the language last chosen with {@code ?lang=}, or else in the browser's. The API speaks English. */
public final class LanguageResolver implements LocaleResolver, HandlerInterceptor {
    static final String PARAMETER = "lang";

    private static final List<String> SPOKEN = List.of("en", "es");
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
        Cookie kept = WebUtils.getCookie(request, COOKIE);
        Stream<String> browsers = request.getHeader(HttpHeaders.ACCEPT_LANGUAGE) == null
                ? Stream.empty()
                : Collections.list(request.getLocales()).stream().map(Locale::getLanguage);
        return Stream.concat(Stream.of(chosen(request), kept == null ? "" : kept.getValue()), browsers)
                .filter(SPOKEN::contains)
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
        if (SPOKEN.contains(chosen(request))) {
            setLocale(request, response, Locale.forLanguageTag(chosen(request)));
        }
        return true;
    }

    /** Asking any other request for a parameter could read its body. */
    private static String chosen(HttpServletRequest request) {
        String query = request.getQueryString();
        return request.getMethod().equals("GET") && query != null && query.contains(PARAMETER + "=")
                ? Objects.requireNonNullElse(request.getParameter(PARAMETER), "")
                : "";
    }
}
