package orderup.app.cli;

/** Checks and prints the JDBC URLs that {@code --db} takes. */
public final class JdbcUrls {
    private JdbcUrls() {}

    public static void check(String url) {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new UsageException(
                    "--db must look like jdbc:postgresql://HOST:PORT/DATABASE?user=NAME&password=SECRET.");
        }
    }

    /** Returns the URL without its user name and password, so that it is safe to print. */
    public static String withoutSecrets(String url) {
        return url.replaceFirst("\\?.*", "").replaceFirst("//[^/]*@", "//");
    }
}
