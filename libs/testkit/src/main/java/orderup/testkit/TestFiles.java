package orderup.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.springframework.util.FileSystemUtils;

/** Temporary folders and running resources of the tests. They are cleaned up in reverse order when the JVM ends. */
public final class TestFiles {
    private static final Deque<AutoCloseable> TO_CLOSE = new ConcurrentLinkedDeque<>();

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

    public static void closeAtExit(AutoCloseable resource) {
        TO_CLOSE.push(resource);
    }

    /** Resolves a path against the root of the project. */
    public static Path inProject(String path) {
        return Path.of(Objects.requireNonNull(System.getProperty("orderup.root"), "-Dorderup.root is not set."))
                .resolve(path);
    }

    private static void clear() {
        for (AutoCloseable resource : TO_CLOSE) {
            try {
                resource.close();
            } catch (Exception e) {
                System.err.println("Not cleared: " + e);
            }
        }
    }
}
