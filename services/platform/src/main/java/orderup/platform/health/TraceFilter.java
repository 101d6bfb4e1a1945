package orderup.platform.health;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.slf4j.MDC;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Keeps a request's trace on its thread for as long as it is worked on. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class TraceFilter extends OncePerRequestFilter {
    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String trace = Trace.parse(request.getHeader(Trace.HEADER));
        if (trace == null) {
            chain.doFilter(request, response);
            return;
        }
        MDC.put(Trace.HEADER, trace);
        try {
            chain.doFilter(request, response);
        } finally {
            MDC.remove(Trace.HEADER);
        }
    }
}
