package orderup.system.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import orderup.contracts.format.Format;
import orderup.testkit.TestFiles;

/**
 * Builds the example plugin in docs/formats.md as its author would: outside this build, with only {@code contracts} on
 * the class path.
 */
final class GzipPlugin {
    private GzipPlugin() {}

    static void installIn(Path plugins) throws Exception {
        String page = Files.readString(TestFiles.inProject("docs/formats.md"));
        int start = page.indexOf("```java\n") + "```java\n".length();
        Path classes = TestFiles.folder();
        Path source = Files.writeString(
                TestFiles.folder().resolve("GzipJson.java"), page.substring(start, page.indexOf("```", start)));
        Path contracts = Path.of(
                Format.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        run("javac", "-cp", contracts.toString(), "-d", classes.toString(), source.toString());
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(Format.class.getName()),
                "GzipJson\n");
        run(
                "jar",
                "cf",
                Files.createDirectories(plugins).resolve("gzip-json.jar").toString(),
                "-C",
                classes.toString(),
                ".");
    }

    private static void run(String tool, String... arguments) {
        var output = new StringWriter();
        var printer = new PrintWriter(output);
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(printer, printer, arguments))
                .as(output::toString)
                .isZero();
    }
}
