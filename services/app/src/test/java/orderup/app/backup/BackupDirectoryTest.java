package orderup.app.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import orderup.testkit.TestFiles;
import org.junit.jupiter.api.Test;

class BackupDirectoryTest {
    @Test
    void onlyTheOldestBackupsMakeWayForANewOne() throws IOException {
        var directory = new BackupDirectory(TestFiles.folder());
        List<Path> nights = new ArrayList<>();
        for (int night = 0; night < 5; night++) {
            nights.add(Files.createFile(directory.fileFor(Instant.EPOCH.plus(Duration.ofDays(night)))));
        }
        Path other = Files.createFile(directory.folder().resolve("orderup-before-upgrade.zip"));

        directory.keepNewest(3, nights.get(0));

        try (Stream<Path> left = Files.list(directory.folder())) {
            assertThat(left).containsExactlyInAnyOrder(other, nights.get(0), nights.get(3), nights.get(4));
        }
    }
}
