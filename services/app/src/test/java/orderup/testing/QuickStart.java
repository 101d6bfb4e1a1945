package orderup.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import orderup.app.embedded.Ports;

/**
 * The jar, unpacked and with its classes archived by one trial run. That saves a third of each start, for the tests
 * that restart Order Up many times.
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
        new Cli(
                        Map.of(),
                        List.of("-XX:ArchiveClassesAtExit=" + archive, "-Xlog:disable", "-jar", jar),
                        List.of(
                                "up",
                                "--data",
                                folder.resolve("trial").toString(),
                                "--port",
                                "0",
                                "--kafka-port",
                                "" + Ports.free()))
                .until("Order Up is ready")
                .close();
        return List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:disable", "-jar", jar);
    }
}
