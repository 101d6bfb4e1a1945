package orderup.system.releases;

import java.nio.file.Files;
import java.nio.file.Path;
import orderup.contracts.format.Json;
import orderup.testkit.TestFiles;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;

/** Not a test: system-tests/record-release runs this on the jar of a release, to write that release's files. */
class ReleaseRecorder {
    @Test
    void record() throws Exception {
        Release release = Release.all().stream()
                .filter(each -> each.version().equals(System.getProperty("orderup.release")))
                .findFirst()
                .orElseThrow();
        Path draft = TestFiles.folder();

        Files.copy(JarContents.contracts(), draft.resolve("contracts.jar"));
        Files.write(draft.resolve("migrations.txt"), JarContents.migrations());
        Files.write(draft.resolve("commands.txt"), CommandHelp.describe(variable -> true));

        TrialRun run = TrialRun.get();
        Json.MAPPER.writerWithDefaultPrettyPrinter().writeValue(draft.resolve("openapi.json"), run.openApi());
        for (var list : run.lists().entrySet()) {
            Files.write(draft.resolve(list.getKey()), list.getValue());
        }

        Recording recording = new DataRecorder().record(release.commit(), draft);
        Json.MAPPER.writeValue(draft.resolve("recording.json"), recording);

        FileSystemUtils.deleteRecursively(release.folder());
        FileSystemUtils.copyRecursively(draft, release.folder());
    }
}
