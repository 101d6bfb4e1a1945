package orderup.web.problems;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import orderup.contracts.format.Json;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/**
 * An error response in the format of RFC 9457. This record is also the source of its OpenAPI schema, which Spring's
 * {@code ProblemDetail} would describe without {@code errors}.
 *
 * @param errors the invalid fields, if any
 * @param rule names the rule that refused the request, in the same way in every language
 */
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Fault> errors,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String rule) {

    /** What is wrong with one field, whose name is its path in the request, such as {@code items[0].quantity}. */
    public record Fault(String field, String message) {}

    public static Problem of(int status, String detail, List<Fault> errors) {
        HttpStatus known = HttpStatus.resolve(status);
        return new Problem(
                "about:blank", known == null ? "Error" : known.getReasonPhrase(), status, detail, errors, null);
    }

    public Problem withRule(String name) {
        return new Problem(type, title, status, detail, errors, name);
    }

    public static Problem of(int status, String detail) {
        return of(status, detail, List.of());
    }

    public static Problem of(HttpRefusal refusal) {
        String field = refusal.field();
        String detail = refusal.getMessage();
        return of(refusal.status(), detail, field == null ? List.of() : List.of(new Fault(field, detail)));
    }

    public static Problem databaseDown() {
        return of(503, "The database is not taking requests. Send this again, with the same Idempotency-Key if any.");
    }

    /** Sends this problem as the response. It does not depend on Spring MVC, because filters use it too. */
    public void send(HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            return;
        }
        response.resetBuffer();
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        if ((status == 429 || status == 503) && !response.containsHeader(HttpHeaders.RETRY_AFTER)) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "1");
        }
        response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(this));
    }

    /**
     * Sends this problem if the request is for the API, and the error page for its status if the request is for a page.
     */
    public void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (!wantsPage(request)) {
            send(response);
        } else if (!response.isCommitted()) {
            response.sendError(status);
        }
    }

    /** Whether the request is for a page, as opposed to the API, its description or the actuator. */
    public static boolean wantsPage(HttpServletRequest request) {
        String path = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String failed
                ? failed
                : request.getServletPath();
        return !path.startsWith("/api/") && !path.startsWith("/actuator") && !path.startsWith("/v3/");
    }
}
