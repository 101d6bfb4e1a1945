package orderup.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.springframework.util.FileSystemUtils;

/** What the tests leave running or lying about, cleared in reverse order when the JVM ends. */
public final class TestFiles {
    private static final Deque<AutoCloseable> LEFT = new ConcurrentLinkedDeque<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(TestFiles::clear));
    }

    private TestFiles() {}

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
        return Path.of(Objects.requireNonNull(System.getProperty("orderup.root"), "-Dorderup.root is not set."))
                .resolve(path);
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
