package orderup.runtime;

/** Something went wrong that one sentence explains. The sentence also says what to do. */
public final class CommandFailure extends RuntimeException {
    public CommandFailure(String sentence) {
        super(sentence);
    }

    public CommandFailure(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
