package orderup.app;

/** Something went wrong that one sentence explains. The sentence also says what to do. */
public final class Failure extends RuntimeException {
    public Failure(String sentence) {
        super(sentence);
    }

    public Failure(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
