package orderup.web.requests;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import orderup.runtime.tracing.TraceContext;
import org.slf4j.MDC;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Keeps a request's trace in the logging context of its thread while the request is handled. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class TraceFilter extends OncePerRequestFilter {
    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String trace = TraceContext.parse(request.getHeader(TraceContext.HEADER));
        if (trace == null) {
            chain.doFilter(request, response);
            return;
        }
        MDC.put(TraceContext.HEADER, trace);
        try {
            chain.doFilter(request, response);
        } finally {
            MDC.remove(TraceContext.HEADER);
        }
    }
}
