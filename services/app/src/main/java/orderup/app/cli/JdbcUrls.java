package orderup.app.cli;

/** The addresses that {@code --db} takes. */
public final class JdbcUrls {
    private JdbcUrls() {}

    public static void check(String url) {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new UsageException(
                    "--db must look like jdbc:postgresql://HOST:PORT/DATABASE?user=NAME&password=SECRET.");
        }
    }

    /** For a message. */
    public static String withoutSecrets(String url) {
        return url.replaceFirst("\\?.*", "").replaceFirst("//[^/]*@", "//");
    }
}
