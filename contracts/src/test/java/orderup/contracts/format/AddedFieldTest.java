package orderup.contracts.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests two releases of one record. Both have the same class name, because Java serialization requires that. */
class AddedFieldTest {
    private static final String DISH = """
            import java.io.Serializable;
            import java.util.List;
            import org.jspecify.annotations.Nullable;

            public record Dish(List<Side> sides, String name %s) implements Serializable {
                public record Side(String name %s) implements Serializable {}
                public record Recipe(List<String> steps, Heat heat) implements Serializable {}
                public enum Heat { LOW }
            }
            """;

    private static final String OLD = """
            {"sides": [{"name": "fries"}, {"name": "slaw"}], "name": "burger"}""";
    private static final String NEW = """
            {"sides": [{"name": "fries", "ways": [{"steps": [], "heat": "LOW"}]}, {"name": "slaw"}], "name": "burger",
             "recipe": {"steps": ["flip"], "heat": "LOW"}, "tags": ["new"]}""";

    private static Class<? extends Record> older;
    private static Class<? extends Record> newer;

    @BeforeAll
    static void compileBothReleases(@TempDir Path folder) throws Exception {
        older = load(folder.resolve("older"), DISH.formatted("", ""));
        newer = load(
                folder.resolve("newer"),
                DISH.formatted(
                        ", @Nullable Recipe recipe, @Nullable List<String> tags", ", @Nullable List<Recipe> ways"));
    }

    private static Class<? extends Record> load(Path folder, String source) throws Exception {
        URL[] path = {Javac.compile(folder, "Dish", source).toUri().toURL()};
        return new URLClassLoader(path).loadClass("Dish").asSubclass(Record.class);
    }

    @ParameterizedTest
    @MethodSource("orderup.contracts.format.Examples#formats")
    void anOlderReaderStepsOverAddedFields(Format format) throws IOException {
        assertThat(format.decode(format.encode(Json.MAPPER.readValue(NEW, newer)), older))
                .isEqualTo(Json.MAPPER.readValue(OLD, older));
    }

    @ParameterizedTest
    @MethodSource("orderup.contracts.format.Examples#formats")
    void aNewerReaderFindsThemNullInAnOlderRecord(Format format) throws IOException {
        assertThat(format.decode(format.encode(Json.MAPPER.readValue(OLD, older)), newer))
                .isEqualTo(Json.MAPPER.readValue(OLD, newer));
    }
}
