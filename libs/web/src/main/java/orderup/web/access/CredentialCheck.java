package orderup.web.access;

/** Lets something long-lived, such as a stream, find out that its caller no longer has access. */
public interface CredentialCheck {
    /**
     * Becomes false within about a second after the credential ends, or after its holder's rights or name change. It
     * answers from memory and never blocks. While the database is down, it keeps its last answer.
     */
    boolean stillValid(Caller caller);
}
