package orderup.web.problems;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import orderup.spreadsheets.BadFileException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.transaction.TransactionException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import org.springframework.web.util.DisconnectedClientHelper;

/** Turns whatever a route throws into a {@link Problem} that names the cause. */
@RestControllerAdvice
class ProblemHandler {
    private static final Logger log = LoggerFactory.getLogger(ProblemHandler.class);
    private static final int MAX_FAULTS = 20;

    @ExceptionHandler
    void answer(Exception e, HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (response.isCommitted() && DisconnectedClientHelper.isClientDisconnectedException(e)) {
            return;
        }
        if (e instanceof ErrorResponse known) {
            known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        problem(e, request).send(request, response);
    }

    private static Problem problem(Exception e, HttpServletRequest request) {
        if (e instanceof HttpRefusal refusal) {
            return Problem.of(refusal);
        } else if (e instanceof BadFileException bad) {
            return Problem.of(new HttpRefusal(bad.tooLarge() ? 413 : 400, bad.option(), bad.reason()));
        } else if (e instanceof AccessDeniedException) {
            return Problem.of(HttpRefusal.roleTooLow());
        } else if (e instanceof InvalidParameterException unreadable) {
            return Problem.of(unreadable.getErrorCode(), "The query or the form is malformed, or too large.");
        } else if (e instanceof MethodArgumentNotValidException invalid) {
            return invalid(invalid);
        } else if (e instanceof HttpMessageNotReadableException) {
            return Problem.of(JsonErrors.explain(e.getCause()));
        } else if (e instanceof TypeMismatchException mismatch) {
            return Problem.of(HttpRefusal.invalid(
                    String.valueOf(mismatch.getPropertyName()),
                    "must be " + JsonErrors.describeType(mismatch.getRequiredType())));
        } else if (e instanceof HttpMediaTypeNotSupportedException) {
            return Problem.of(415, "Send the body as JSON, with the header 'Content-Type: application/json'.");
        } else if (e instanceof NoResourceFoundException) {
            return Problem.of(404, "This process has no route " + request.getRequestURI() + ".");
        } else if (e instanceof ErrorResponse known) {
            return Problem.of(
                    known.getStatusCode().value(),
                    String.valueOf(known.getBody().getDetail()));
        } else if (e instanceof MultipartException) {
            return Problem.of(400, "Send the file as multipart/form-data.");
        } else if (e instanceof TransactionException
                || (e instanceof DataAccessException && !(e instanceof DataIntegrityViolationException))) {
            log.info(
                    "The database failed {} {}: {}",
                    request.getMethod(),
                    request.getRequestURI(),
                    NestedExceptionUtils.getMostSpecificCause(e).toString());
            return Problem.databaseDown();
        }
        log.error("{} {} failed: {}", request.getMethod(), request.getRequestURI(), e.toString(), e);
        return Problem.of(500, "Something went wrong on our side. The log has the details.");
    }

    private static Problem invalid(MethodArgumentNotValidException e) {
        List<Problem.Fault> faults = e.getFieldErrors().stream()
                .map(error -> new Problem.Fault(error.getField(), error.getField() + " " + error.getDefaultMessage()))
                .sorted(Comparator.comparing(Problem.Fault::message))
                .limit(MAX_FAULTS)
                .toList();
        return Problem.of(400, faults.stream().map(Problem.Fault::message).collect(Collectors.joining("; ")), faults);
    }
}
