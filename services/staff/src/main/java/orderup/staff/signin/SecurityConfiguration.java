package orderup.staff.signin;

import orderup.staff.credentials.CallerCache;
import orderup.web.access.RouteGuard;
import orderup.web.access.SecurityDefaults;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfFilter;

/** Sets up the security filters. No servlet session is ever created: a sign-in is a row in the database. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    /** Only whole requests are timed. A timer for each security filter would cost more than it is worth. */
    @Bean
    SecurityObservationSettings securityObservations() {
        return SecurityObservationSettings.noObservations();
    }

    @Bean
    SecurityFilterChain securityFilters(
            HttpSecurity http,
            RouteGuard guard,
            CallerCache callerCache,
            PasswordAuthenticator authenticator,
            BrowserSessions sessions,
            InstallationCookies cookies) {
        return SecurityDefaults.apply(http, guard)
                .addFilterBefore(new CallerAuthenticationFilter(callerCache, authenticator, sessions), CsrfFilter.class)
                .csrf(csrf -> csrf.csrfTokenRepository(new CsrfCookieRepository(cookies))
                        .ignoringRequestMatchers(CallerAuthenticationFilter::usesAuthorizationHeader))
                .exceptionHandling(errors -> errors.authenticationEntryPoint(
                                (request, response, e) -> AccessDeniedResponses.askToSignIn(request, response))
                        .accessDeniedHandler(AccessDeniedResponses::sendDenied))
                .build();
    }
}
