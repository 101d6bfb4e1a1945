package orderup.contracts.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import orderup.contracts.Modifier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
    private static final String JAVA = "application/x-java-serialized-object";

    @TempDir
    static Path classes;

    @TempDir
    Path plugins;

    /** The plugin is the example in the manual, and three variations on it. */
    @BeforeAll
    static void compilePlugins() throws IOException {
        Matcher example = Pattern.compile("(?s)```java\n(import [^`]*class GzipJson[^`]*)```")
                .matcher(Files.readString(Path.of("../docs/formats.md")));
        assertThat(example.find()).isTrue();
        Javac.compile(classes, "GzipJson", example.group(1).replaceFirst("}\\s*$", """
                    public static class SameName extends GzipJson { public String name() { return "JSON"; } }
                    public static class SameType extends GzipJson { public String name() { return "other"; } }
                    public static class Throws extends GzipJson { public Throws() { throw new Error("no licence"); } }
                }"""));
    }

    private void install(String jar, String provider) throws IOException {
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve(Format.class.getName()), provider);
        Javac.run("jar", "cf", plugins.resolve(jar).toString(), "-C", classes.toString(), ".");
    }

    @Test
    void aPluginOfFourMethodsCarriesRecordsAndFiles() throws IOException {
        install("gzip.jar", "GzipJson");
        Files.writeString(plugins.resolve("._gzip.jar"), "left by macOS");
        Formats formats = Formats.load(plugins, Set.of());
        Format gzip = formats.named("gzip-json");
        List<Modifier> records = List.of(new Modifier("cheese", new BigDecimal("0.50")), new Modifier("", null));

        assertThat(formats.all()).hasSize(Examples.formats().size() + 1).contains(gzip);
        assertThat(formats.reading(gzip.contentType())).isSameAs(gzip);
        assertThat(Examples.readAll(gzip, Modifier.class, Examples.file(gzip, Modifier.class, records)))
                .isEqualTo(records);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GzipJson$SameName | the name 'json' is taken by the built-in format json.
            GzipJson$SameType | is taken by a.jar.
            GzipJson          | the name 'gzip-json' is taken by a.jar.
            GzipJson$Throws   | no licence
            Absent            | Absent not found
            """)
    void aBadPluginIsNamed(String provider, String reason) throws IOException {
        install("a.jar", "GzipJson");
        install("b.jar", provider);
        assertThatThrownBy(() -> Formats.load(plugins, Set.of()))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("b.jar cannot be loaded: ", reason);
    }

    @Test
    void aFileThatIsNoJarIsNamed() throws IOException {
        Files.writeString(plugins.resolve("half.jar"), "PK");
        assertThatThrownBy(() -> Formats.load(plugins, Set.of())).hasMessageContaining("half.jar cannot be loaded");
    }

    @Test
    void anUnknownNameListsTheKnownOnesAndTheJarsThatDeclareNothing() throws IOException {
        install("forgetful.jar", "");
        assertThatThrownBy(() -> Formats.load(plugins, Set.of("gzip-json")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(
                        Examples.formats().stream()
                                .map(Format::name)
                                .sorted()
                                .collect(Collectors.joining(", ", "", ".")),
                        "json, protobuf",
                        "forgetful.jar");
    }

    @Test
    void aMissingFolderHoldsNoPlugins() throws IOException {
        assertThat(Formats.load(plugins.resolve("absent"), Set.of()).all()).hasSameSizeAs(Examples.formats());
    }

    @Test
    void javaIsAlwaysWrittenButReadOnlyWhenAllowed() throws IOException {
        for (Formats formats : List.of(Formats.builtIn(), Formats.load(null, Set.of("xml")))) {
            assertThat(formats.named("java").contentType()).isEqualTo(JAVA);
            assertThatThrownBy(() -> formats.reading(JAVA)).hasMessageContaining("--allow-format java");
        }
        assertThat(Formats.load(null, Set.of("Java")).reading(JAVA).name()).isEqualTo("java");
    }

    @Test
    void aContentTypesCaseAndParametersDoNotMatter() throws IOException {
        assertThat(Formats.builtIn().reading("Text/CSV; charset=utf-8").name()).isEqualTo("csv");
    }
}
