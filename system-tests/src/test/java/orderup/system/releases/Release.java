package orderup.system.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import orderup.contracts.format.Json;
import orderup.testkit.TestFiles;
import tools.jackson.databind.JsonNode;

/** A line of the list of releases, and the files that were recorded from that release. */
record Release(String version, String commit) {
    private static final Path FOLDER = TestFiles.inProject("system-tests/releases");

    static List<Release> all() throws IOException {
        return Files.readAllLines(FOLDER.resolve("releases.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.strip().split("\\s+", 2))
                .map(words -> new Release(words[0], words[1]))
                .toList();
    }

    Path folder() {
        return FOLDER.resolve(version);
    }

    Path file(String name) {
        Path file = folder().resolve(name);
        assertThat(file).as("Run system-tests/record-release %s", version).exists();
        return file;
    }

    List<String> lines(String name) throws IOException {
        List<String> lines = Files.readAllLines(file(name));
        assertThat(lines).as(name).isNotEmpty();
        return lines;
    }

    /** The lines of a recorded file that are not among today's. */
    List<String> lostFrom(String name, Set<String> today) throws IOException {
        return lines(name).stream().filter(line -> !today.contains(line)).toList();
    }

    JsonNode json(String name) {
        return Json.MAPPER.readTree(file(name));
    }

    @Override
    public String toString() {
        return version;
    }
}
