package orderup.app.cli;

/** Thrown when a command is given invalid flags. The command then exits with status 2. */
public final class UsageException extends RuntimeException {
    public UsageException(String message) {
        super(message);
    }
}
