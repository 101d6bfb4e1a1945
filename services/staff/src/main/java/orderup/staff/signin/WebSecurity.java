package orderup.staff.signin;

import jakarta.servlet.DispatcherType;
import orderup.platform.access.Role;
import orderup.platform.access.RouteGuard;
import orderup.staff.credentials.Callers;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.CrossOriginResourcePolicyHeaderWriter.CrossOriginResourcePolicy;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/** The security filters. No servlet session is ever made: a sign-in is a row in the database. */
@Configuration(proxyBeanMethods = false)
class WebSecurity {
    private static final String CONTENT_POLICY = "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; "
            + "base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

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
        return http.sessionManagement(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .securityContext(
                        context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .addFilterBefore(new Identification(callers, passwords, browsers), CsrfFilter.class)
                .csrf(csrf -> csrf.csrfTokenRepository(new CsrfCookie(cookies))
                        .ignoringRequestMatchers(Identification::byHeader))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
                        .crossOriginResourcePolicy(
                                resources -> resources.policy(CrossOriginResourcePolicy.SAME_ORIGIN)))
                .authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(
                                DispatcherType.ASYNC, DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(
                                "/assets/**", "/webjars/**", "/favicon.ico", "/v3/api-docs*", "/actuator/health/**")
                        .permitAll()
                        .requestMatchers("/actuator/prometheus")
                        .authenticated()
                        .requestMatchers("/actuator/**")
                        .hasRole(Role.ADMIN.name())
                        .anyRequest()
                        .access((authentication, context) -> guard.judge(context.getRequest())))
                .exceptionHandling(errors -> errors.authenticationEntryPoint(
                                (request, response, e) -> Denials.unknown(request, response))
                        .accessDeniedHandler(Denials::denied))
                .build();
    }
}
