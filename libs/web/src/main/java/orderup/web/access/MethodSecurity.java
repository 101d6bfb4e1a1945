package orderup.web.access;

import java.lang.reflect.Method;
import java.util.Objects;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.support.StaticMethodMatcherPointcut;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.authorization.method.AuthorizationManagerBeforeMethodInterceptor;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Applies the {@link AccessRule} to every call of a route's method, even one that did not pass {@link RouteGuard}. */
@Configuration(proxyBeanMethods = false)
@EnableMethodSecurity(prePostEnabled = false)
class MethodSecurity {
    @Bean
    @org.springframework.context.annotation.Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static Advisor guardedRoutes() {
        var routes = new StaticMethodMatcherPointcut() {
            @Override
            public boolean matches(Method method, Class<?> type) {
                return AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class);
            }
        };
        routes.setClassFilter(type -> type.getName().startsWith("orderup."));
        AuthorizationManager<MethodInvocation> rules = (authentication, call) -> AccessRule.of(
                        call.getMethod(), ClassUtils.getUserClass(Objects.requireNonNull(call.getThis())))
                .decide(restaurant());
        return new AuthorizationManagerBeforeMethodInterceptor(routes, rules);
    }

    private static @Nullable String restaurant() {
        return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                ? RouteGuard.restaurantOf(current.getRequest())
                : null;
    }
}
