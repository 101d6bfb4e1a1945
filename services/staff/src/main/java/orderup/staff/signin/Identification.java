package orderup.staff.signin;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import orderup.staff.Throttle;
import orderup.staff.credentials.Callers;
import orderup.web.access.Caller;
import orderup.web.problems.Problem;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.www.BasicAuthenticationConverter;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.web.filter.OncePerRequestFilter;

/** Finds the caller by a bearer token, by HTTP Basic on the API, or else by the browser's cookie. */
final class Identification extends OncePerRequestFilter {
    private static final String BEARER = "Bearer ";

    private final RequestAttributeSecurityContextRepository contexts = new RequestAttributeSecurityContextRepository();
    private final BasicAuthenticationConverter basic = new BasicAuthenticationConverter();
    private final Callers callers;
    private final PasswordCheck passwords;
    private final Browsers browsers;

    Identification(Callers callers, PasswordCheck passwords, Browsers browsers) {
        this.callers = callers;
        this.passwords = passwords;
        this.browsers = browsers;
    }

    /** Whether the request names its caller itself. Its cookie is then ignored, so it cannot have been forged. */
    static boolean byHeader(HttpServletRequest request) {
        return starts(request, BEARER) || (starts(request, "Basic ") && !Problem.wantsPage(request));
    }

    private static boolean starts(HttpServletRequest request, String scheme) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header != null && header.regionMatches(true, 0, scheme, 0, scheme.length());
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return request.getServletPath().startsWith("/assets/")
                || request.getServletPath().startsWith("/webjars/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            (byHeader(request) ? fromHeader(request) : fromCookie(request, response)).ifPresent(caller -> {
                var context = SecurityContextHolder.createEmptyContext();
                context.setAuthentication(UsernamePasswordAuthenticationToken.authenticated(
                        caller, null, Login.authorities(caller.role())));
                SecurityContextHolder.setContext(context);
                contexts.saveContext(context, request, response);
            });
        } catch (Throttle.TooSoon e) {
            e.mark(response);
            Problem.of(429, String.valueOf(e.getMessage())).send(response);
            return;
        } catch (AuthenticationException e) {
            Denials.unauthorized(
                    e instanceof Barred ? String.valueOf(e.getMessage()) : "The user name or password is wrong.",
                    response);
            return;
        } catch (DataAccessException e) {
            if (!request.getServletPath().startsWith("/actuator/health")) {
                Problem.databaseDown().send(request, response);
                return;
            }
        }
        chain.doFilter(request, response);
    }

    private Optional<Caller> fromHeader(HttpServletRequest request) {
        if (starts(request, BEARER)) {
            return callers.holderOf(request.getHeader(HttpHeaders.AUTHORIZATION)
                    .substring(BEARER.length())
                    .strip());
        }
        Authentication given = Objects.requireNonNull(basic.convert(request));
        String password = String.valueOf(given.getCredentials());
        return callers.holderOf(
                given.getName(), password, () -> passwords.check(given.getName(), password, request).passwordId);
    }

    private Optional<Caller> fromCookie(HttpServletRequest request, HttpServletResponse response) {
        String secret = browsers.secretOf(request).orElse(null);
        if (secret == null) {
            return Optional.empty();
        }
        Optional<Caller> caller = callers.holderOf(secret);
        if (caller.isPresent()
                && request.getMethod().equals("GET")
                && request.getServletPath().startsWith("/r/")) {
            browsers.renew(secret, request, response);
        }
        return caller;
    }
}
