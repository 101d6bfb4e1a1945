package orderup.platform.access;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import orderup.platform.web.Refusal;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Checks {@link Needs} and the caller's restaurant before a route's body or ids are looked at. */
@Component
class RouteGuard implements HandlerInterceptor, WebMvcConfigurer {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).addPathPatterns("/api/**");
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getDispatcherType() != DispatcherType.REQUEST || !(handler instanceof HandlerMethod route)) {
            return true;
        }
        Needs needs = route.hasMethodAnnotation(Needs.class)
                ? route.getMethodAnnotation(Needs.class)
                : route.getBeanType().getAnnotation(Needs.class);
        Caller caller = Caller.current().orElse(null);
        if (needs == null || caller == null || !caller.role().has(needs.value())) {
            throw Refusal.forbidden("Your role does not allow this.");
        }
        if (request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> path
                && path.get("restaurant") instanceof String restaurant
                && !caller.belongsTo(restaurant)) {
            throw Refusal.forbidden("You do not work at this restaurant.");
        }
        return true;
    }
}
