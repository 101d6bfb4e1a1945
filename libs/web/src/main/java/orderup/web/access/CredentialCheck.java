package orderup.web.access;

/** Lets whatever outlives a request, such as a stream, learn that its caller has lost the right to it. */
public interface CredentialCheck {
    /**
     * False within about a second of the credential's end, or of a change to its holder's rights or name. It answers
     * from memory and never blocks; while the database is down, it keeps its last answer.
     */
    boolean stillValid(Caller caller);
}
