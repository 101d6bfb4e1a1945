package orderup.staff.signin;

import orderup.staff.credentials.Callers;
import orderup.web.access.RouteGuard;
import orderup.web.access.SecurityDefaults;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfFilter;

/** The security filters. No servlet session is ever made: a sign-in is a row in the database. */
@Configuration(proxyBeanMethods = false)
class WebSecurity {
    /** Of a request, only the whole is timed: a timer for each filter would cost more than it tells. */
    @Bean
    SecurityObservationSettings securityObservations() {
        return SecurityObservationSettings.noObservations();
    }

    @Bean
    SecurityFilterChain securityFilters(
            HttpSecurity http,
            RouteGuard guard,
            Callers callers,
            PasswordCheck passwords,
            Browsers browsers,
            Cookies cookies) {
        return SecurityDefaults.apply(http, guard)
                .addFilterBefore(new Identification(callers, passwords, browsers), CsrfFilter.class)
                .csrf(csrf -> csrf.csrfTokenRepository(new CsrfCookie(cookies))
                        .ignoringRequestMatchers(Identification::byHeader))
                .exceptionHandling(errors -> errors.authenticationEntryPoint(
                                (request, response, e) -> Denials.unknown(request, response))
                        .accessDeniedHandler(Denials::denied))
                .build();
    }
}
