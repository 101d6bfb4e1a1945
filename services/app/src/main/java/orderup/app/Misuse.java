package orderup.app;

/** A command was given flags that cannot be right. It ends with status 2. */
public final class Misuse extends RuntimeException {
    public Misuse(String sentence) {
        super(sentence);
    }
}
