package orderup.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.springframework.util.FileSystemUtils;

/** What the tests leave running or lying about, cleared in reverse order when the JVM ends. */
public final class Scratch {
    private static final Deque<AutoCloseable> LEFT = new ConcurrentLinkedDeque<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Scratch::clear));
    }

    private Scratch() {}

    public static Path folder() {
        try {
            Path folder = Files.createTempDirectory("orderup-test");
            closeAtExit(() -> FileSystemUtils.deleteRecursively(folder));
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void closeAtExit(AutoCloseable thing) {
        LEFT.push(thing);
    }

    /** A file of the checkout. */
    public static Path inProject(String path) {
        return Path.of(System.getProperty("orderup.root", "../..")).resolve(path);
    }

    /** A real order file from the folder in ORDERUP_ORDER_FILES. The test is skipped without it. */
    public static Path orderFile(String name) {
        String folder = System.getenv("ORDERUP_ORDER_FILES");
        assumeTrue(folder != null, "ORDERUP_ORDER_FILES does not name a folder of real order files.");
        return Path.of(folder, name);
    }

    private static void clear() {
        for (AutoCloseable thing : LEFT) {
            try {
                thing.close();
            } catch (Exception e) {
                System.err.println("Not cleared: " + e);
            }
        }
    }
}
