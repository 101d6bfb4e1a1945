package orderup.web.requests;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import orderup.web.problems.Problem;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Limits how many API requests are worked on at once. Past that, a quick 429 is kinder than a long queue. */
@Component
@Order(2)
class ConcurrencyLimitFilter extends OncePerRequestFilter {
    /** Fewer than the web server's threads, so that some are always free to refuse. */
    private static final int AT_ONCE = 160;

    private final Semaphore places = new Semaphore(AT_ONCE);

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getServletPath().startsWith("/api/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!places.tryAcquire()) {
            Problem.of(429, "More than " + AT_ONCE + " requests are under way. Send this again in a second.")
                    .send(response);
            return;
        }
        try {
            chain.doFilter(request, response);
        } finally {
            places.release();
        }
    }
}
