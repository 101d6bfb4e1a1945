package orderup.contracts.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;

/** Compiles a class outside the build. */
final class Javac {
    private Javac() {}

    /** Leaves the classes in the folder. */
    static Path compile(Path folder, String name, String source) throws IOException {
        Path file = Files.writeString(Files.createDirectories(folder).resolve(name + ".java"), source);
        run("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), file.toString());
        return folder;
    }

    static void run(String tool, String... args) {
        var output = new StringWriter();
        var printer = new PrintWriter(output);
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(printer, printer, args))
                .as(output::toString)
                .isZero();
    }
}
