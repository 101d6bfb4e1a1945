package orderup.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The jar, unpacked and with its classes archived by one trial run. That saves a third of each start.
 */
public final class QuickStart {
    private static final class Once {
        static final List<String> PROGRAM = prepare();
    }

    private QuickStart() {}

    public static Cli start(Map<String, String> environment, List<String> arguments) {
        return System.getProperty("orderup.jar") == null
                ? new Cli(environment, arguments)
                : new Cli(environment, Once.PROGRAM, arguments);
    }

    private static List<String> prepare() {
        Path folder = Scratch.folder();
        String jar = folder.resolve("unpacked/orderup.jar").toString();
        String archive = folder.resolve("classes.jsa").toString();
        var unpack = new Cli(
                Map.of(),
                List.of("-Djarmode=tools", "-jar", System.getProperty("orderup.jar")),
                List.of("extract", "--destination", folder.resolve("unpacked").toString()));
        assertThat(unpack.status()).as(unpack::err).isZero();
        var rehearsal = new Cli(
                Map.of(),
                List.of("-XX:ArchiveClassesAtExit=" + archive, "-Xlog:disable", "-jar", jar),
                List.of("rehearse"));
        assertThat(rehearsal.status()).as(rehearsal::err).isZero();
        return List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:disable", "-jar", jar);
    }
}
