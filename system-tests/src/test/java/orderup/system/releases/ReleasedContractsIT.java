package orderup.system.releases;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import orderup.contracts.format.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** A program that was compiled against the contracts of a release still compiles, links and understands the events. */
@ParameterizedClass(name = "{0}")
@MethodSource("orderup.system.releases.Release#all")
class ReleasedContractsIT {
    private static final String SCHEMAS = "orderup/contracts/schemas/";

    @Parameter
    Release release;

    @Test
    void thePublicTypesAreBinaryAndSourceCompatible() throws IOException {
        var comparing = new JarArchiveComparatorOptions();
        comparing.setAccessModifier(AccessModifier.PROTECTED);
        List<JApiClass> types = new JarArchiveComparator(comparing)
                .compare(
                        new JApiCmpArchive(release.file("contracts.jar").toFile(), release.version()),
                        new JApiCmpArchive(JarContents.contracts().toFile(), "today"));
        assertThat(types).isNotEmpty();

        List<JApiClass> broken = types.stream()
                .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                .collect(Collectors.toCollection(ArrayList::new));
        assertThat(broken).withFailMessage(() -> report(broken)).isEmpty();
    }

    @Test
    void everyEventKeepsItsFieldsInTheirPlacesAndItsEnumsGainNoConstant() throws IOException {
        Map<String, JsonNode> released = schemas(release.file("contracts.jar"));
        Map<String, JsonNode> today = schemas(JarContents.contracts());
        assertThat(released).isNotEmpty();

        List<String> breaks = new ArrayList<>();
        released.forEach((name, schema) -> {
            JsonNode todays = today.getOrDefault(name, MissingNode.getInstance());
            var comparison = new SchemaComparison(schema, todays, SchemaComparison.Use.EVENT);
            comparison.compare(name, schema, todays);
            breaks.addAll(comparison.breaks());
        });
        assertThat(breaks).isEmpty();
    }

    private static String report(List<JApiClass> types) {
        Options options = Options.newDefault();
        options.setOutputOnlyModifications(true);
        return new StdoutOutputGenerator(options, types).generate();
    }

    private static Map<String, JsonNode> schemas(Path contracts) throws IOException {
        Map<String, JsonNode> schemas = new TreeMap<>();
        try (var jar = new ZipFile(contracts.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(SCHEMAS) && !entry.isDirectory()) {
                    String name = entry.getName().replace(SCHEMAS, "").replace(".json", "");
                    schemas.put(name, Json.MAPPER.readTree(jar.getInputStream(entry)));
                }
            }
        }
        return schemas;
    }
}
