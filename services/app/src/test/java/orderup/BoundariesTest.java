package orderup;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orderup.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundariesTest {
    private static final List<String> PARTS =
            List.of("contracts", "platform", "staff", "kitchen", "server", "ledger", "app");
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("orderup");

    @ParameterizedTest
    @CsvSource({
        "contracts, ''", "platform, contracts", "staff, contracts platform",
        "kitchen, contracts platform", "server, contracts platform", "ledger, contracts platform"
    })
    void eachPartKnowsOnlyWhatIsBelowIt(String part, String below) {
        String[] others = PARTS.stream()
                .filter(other -> !other.equals(part) && !below.contains(other))
                .map(other -> "orderup." + other + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("orderup." + part + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others)
                .check(CODE);
    }

    @Test
    void theContractsNeedNeitherSpringNorKafka() {
        noClasses()
                .that()
                .resideInAPackage("orderup.contracts..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "org.apache.kafka..")
                .check(CODE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"staff", "kitchen", "server", "ledger"})
    void noServiceQueriesAnothersSchema(String service) throws IOException {
        var foreign =
                Pattern.compile("(FROM|JOIN|INTO|UPDATE|USING) (?!" + service + ")(staff|kitchen|server|ledger)\\.");
        try (Stream<Path> files = Files.walk(Scratch.inProject("services/" + service + "/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file)).as(file.toString()).doesNotContainPattern(foreign);
            }
        }
    }
}
