package orderup.staff;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import orderup.web.problems.Problem;
import org.springframework.validation.Errors;

/** A refusal in the reader's language, which a form can show beside its fields. */
public final class Objection extends RuntimeException {
    /** In place of a field's name, for what concerns the whole request. */
    static final String WHOLE = "";

    private final int status;
    private final Map<String, String> faults;

    /** Each message goes on from its field's name. */
    public Objection(int status, Map<String, String> faults) {
        super(null, null, false, false);
        this.status = status;
        this.faults = new TreeMap<>(faults);
    }

    @Override
    public String getMessage() {
        return faults.entrySet().stream().map(Objection::sentence).collect(Collectors.joining("; "));
    }

    public int status() {
        return status;
    }

    public Map<String, String> faults() {
        return faults;
    }

    /** Puts each fault beside its field where the form has that field, and otherwise above the form. */
    public void addTo(Errors form) {
        faults.forEach((field, message) -> {
            if (!field.equals(WHOLE) && form.getFieldType(field) != null) {
                form.rejectValue(field, "worded", message);
            } else {
                form.reject("worded", sentence(Map.entry(field, message)));
            }
        });
    }

    Problem problem() {
        return Problem.of(
                status,
                getMessage(),
                faults.entrySet().stream()
                        .filter(fault -> !fault.getKey().equals(WHOLE))
                        .map(fault -> new Problem.Fault(fault.getKey(), sentence(fault)))
                        .toList());
    }

    private static String sentence(Map.Entry<String, String> fault) {
        return (fault.getKey() + " " + fault.getValue()).strip();
    }
}
