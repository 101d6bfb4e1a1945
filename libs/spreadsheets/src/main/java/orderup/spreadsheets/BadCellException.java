package orderup.spreadsheets;

/** A cell that cannot be read. Its message completes "Row 7: ". */
public final class BadCellException extends RuntimeException {
    public BadCellException(String reason) {
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
