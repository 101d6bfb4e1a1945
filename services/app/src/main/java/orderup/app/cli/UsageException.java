package orderup.app.cli;

/** A command was given flags that cannot be right. It ends with status 2. */
public final class UsageException extends RuntimeException {
    public UsageException(String sentence) {
        super(sentence);
    }
}
