package orderup.staff;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import orderup.web.access.Caller;
import orderup.web.access.Role;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.annotation.Order;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** Words objections from the messages {@code objection.*}, and answers those that no page has caught. */
@ControllerAdvice
@Order(0)
public class Objections {
    private final MessageSource messages;
    private final Validator validator;

    Objections(MessageSource messages, Validator validator) {
        this.messages = messages;
        this.validator = validator;
    }

    public String word(String key, Object... arguments) {
        return messages.getMessage("objection." + key, arguments, LocaleContextHolder.getLocale());
    }

    public Objection toField(String field, String key, Object... arguments) {
        return new Objection(400, Map.of(field, word(key, arguments)));
    }

    public Objection toRequest(int status, String key, Object... arguments) {
        return new Objection(status, Map.of(Objection.WHOLE, word(key, arguments)));
    }

    /** What Bean Validation finds, with one message for each field. */
    public Map<String, String> faultsOf(Object value, Class<?>... groups) {
        Map<String, String> faults = new TreeMap<>();
        for (ConstraintViolation<Object> violation : validator.validate(value, groups)) {
            String path = violation.getPropertyPath().toString();
            faults.merge(
                    path.substring(path.lastIndexOf('.') + 1),
                    violation.getMessage(),
                    BinaryOperator.minBy(Comparator.naturalOrder()));
        }
        return faults;
    }

    public void check(Object value) {
        Map<String, String> faults = faultsOf(value);
        if (!faults.isEmpty()) {
            throw new Objection(400, faults);
        }
    }

    /** Nobody grants a role above their own. */
    public void checkGrant(Caller caller, Collection<Role> roles) {
        if (roles.stream().anyMatch(role -> role.compareTo(caller.role()) > 0)) {
            throw toRequest(403, "role-above-own");
        }
    }

    @ExceptionHandler
    void answer(Objection objection, HttpServletRequest request, HttpServletResponse response) throws IOException {
        objection.problem().send(request, response);
    }
}
