package orderup.web.idempotency;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import orderup.contracts.format.Json;
import orderup.runtime.Digests;
import orderup.web.access.Caller;
import orderup.web.idempotency.IdempotencyStore.Answer;
import orderup.web.problems.HttpRefusal;
import orderup.web.problems.Problem;
import orderup.web.requests.BufferedRequest;
import org.springframework.core.annotation.Order;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.TransactionStatus;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Gives a POST that repeats an {@code Idempotency-Key} its first answer again.
 *
 * <p>The route runs inside a transaction that also stores the answer, so both are kept or neither is. Of two
 * requests that race, the second to store its answer is rolled back and given the first's.
 */
@Component
@Order(3)
public class IdempotencyFilter extends OncePerRequestFilter {
    public static final String HEADER = "Idempotency-Key";
    private static final int LONGEST_KEY = 255;

    /** Fields that are shown once, and so are never stored with an answer. */
    private static final List<String> SECRETS = List.of("token", "secret", "code", "link");

    private final IdempotencyStore answers;
    private final PlatformTransactionManager transactions;

    IdempotencyFilter(IdempotencyStore answers, PlatformTransactionManager transactions) {
        this.answers = answers;
        this.transactions = transactions;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String given = request.getHeader(HEADER);
        Caller caller = Caller.current().orElse(null);
        if (given == null
                || caller == null
                || !request.getMethod().equals("POST")
                || !(request instanceof BufferedRequest received)) {
            chain.doFilter(request, response);
            return;
        }
        if (given.isBlank() || given.length() > LONGEST_KEY) {
            Problem.of(HttpRefusal.invalid(HEADER, "must have 1 to " + LONGEST_KEY + " characters"))
                    .send(response);
            return;
        }
        byte[] key = Digests.sha256(caller.id() + "\n" + request.getServletPath() + "\n" + given);
        String fingerprint = HexFormat.of().formatHex(received.fingerprint());
        var held = new ContentCachingResponseWrapper(response);
        try {
            Optional<Answer> earlier = answers.find(key);
            if (earlier.isPresent() || !answerFirst(key, fingerprint, request, held, chain)) {
                repeat(earlier.or(() -> answers.find(key)).orElseThrow(), fingerprint, held);
            }
        } catch (DataAccessException | TransactionException e) {
            logger.info("The database failed a request with an idempotency key: " + e.getMessage());
            held.reset();
            Problem.databaseDown().send(held);
        }
        held.copyBodyToResponse();
    }

    /** Runs the route. Returns false if another request with this key got there first. */
    private boolean answerFirst(
            byte[] key,
            String fingerprint,
            HttpServletRequest request,
            ContentCachingResponseWrapper response,
            FilterChain chain)
            throws ServletException, IOException {
        TransactionStatus transaction = transactions.getTransaction(TransactionDefinition.withDefaults());
        try {
            chain.doFilter(request, response);
            if (response.getStatus() < 300) {
                boolean first = answers.keep(key, answer(fingerprint, response));
                if (first) {
                    transactions.commit(transaction);
                }
                return first;
            }
        } finally {
            if (!transaction.isCompleted()) {
                transactions.rollback(transaction);
            }
        }
        // A refusal that depends on the order's state is kept too, or a late copy of the request could succeed
        // after its sender was told that it had not. A malformed request leaves the key free for a mended one.
        boolean dependsOnState = response.getStatus() == 409 || response.getStatus() == 412;
        return !dependsOnState || answers.keep(key, answer(fingerprint, response));
    }

    private static Answer answer(String fingerprint, ContentCachingResponseWrapper response) {
        String body = new String(response.getContentAsByteArray(), UTF_8);
        return new Answer(
                fingerprint,
                response.getStatus(),
                response.getContentType(),
                response.getHeader(HttpHeaders.LOCATION),
                response.getHeader(HttpHeaders.ETAG),
                withoutSecrets(body));
    }

    private static String withoutSecrets(String body) {
        if (SECRETS.stream().noneMatch(name -> body.contains('"' + name + '"'))) {
            return body;
        }
        JsonNode tree = Json.MAPPER.readTree(body);
        SECRETS.forEach(name -> tree.findParents(name).forEach(owner -> ((ObjectNode) owner).remove(name)));
        return Json.MAPPER.writeValueAsString(tree);
    }

    private static void repeat(Answer answer, String fingerprint, HttpServletResponse response) throws IOException {
        response.reset();
        if (!answer.request().equals(fingerprint)) {
            Problem.of(new HttpRefusal(422, HEADER, "was already used for a different request"))
                    .send(response);
            return;
        }
        response.setStatus(answer.status());
        response.setContentType(answer.contentType());
        response.setHeader(HttpHeaders.LOCATION, answer.location());
        response.setHeader(HttpHeaders.ETAG, answer.etag());
        response.setHeader("Idempotent-Replayed", "true");
        response.getOutputStream().write(answer.body().getBytes(UTF_8));
    }
}
