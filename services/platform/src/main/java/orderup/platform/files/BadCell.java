package orderup.platform.files;

/** A cell that cannot be read. Its message completes "Row 7: ". */
public final class BadCell extends RuntimeException {
    public BadCell(String reason) {
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
