package orderup.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that some tests need, and that a machine may not have. */
public final class Programs {
    private Programs() {}

    /** Where it is. Without it the test is skipped, or fails if ORDERUP_NO_SKIPS is set. */
    public static String find(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Stream.of((System.getenv("PATH") + ":/usr/sbin").split(":", -1))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        String missing = names[0] + " is not on the PATH.";
        assumeTrue(found.isPresent() || System.getenv("ORDERUP_NO_SKIPS") != null, missing);
        return found.orElseThrow(() -> new AssertionError(missing)).toString();
    }
}
