package orderup.spreadsheets;

/** A cell cannot be read, so its row is skipped. The message is a clause that can follow "Row 7: ". */
public final class BadCellException extends RuntimeException {
    public BadCellException(String reason) {
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
