package orderup.system.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import orderup.testkit.TestFiles;
import org.springframework.util.DigestUtils;

/** What is inside the jar under test. */
final class JarContents {
    private JarContents() {}

    /** A copy of the contracts jar that it carries. */
    static Path contracts() throws IOException {
        try (ZipFile jar = open()) {
            ZipEntry entry = jar.stream()
                    .filter(each -> each.getName().startsWith("BOOT-INF/lib/contracts-"))
                    .findFirst()
                    .orElseThrow();
            Path copy = TestFiles.folder().resolve("contracts.jar");
            Files.copy(jar.getInputStream(entry), copy);
            return copy;
        }
    }

    /** The name and the hash of each migration, in whichever module it is. */
    static Set<String> migrations() throws IOException {
        Set<String> migrations = new TreeSet<>();
        try (ZipFile jar = open()) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".jar")) {
                    addMigrations(jar.getInputStream(entry), migrations);
                }
            }
        }
        return migrations;
    }

    private static void addMigrations(InputStream library, Set<String> migrations) throws IOException {
        try (var zip = new ZipInputStream(library)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().matches("db/.*\\.sql")) {
                    migrations.add(entry.getName() + " " + DigestUtils.md5DigestAsHex(zip.readAllBytes()));
                }
            }
        }
    }

    private static ZipFile open() throws IOException {
        String jar = System.getProperty("orderup.jar");
        assertThat(jar)
                .as("This test needs the jar: run it with 'verify -Dit.test=NAME'.")
                .isNotNull();
        return new ZipFile(jar);
    }
}
