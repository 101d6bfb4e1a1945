package orderup.app.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder of backups, each named after the time at which it was taken. */
record BackupDirectory(Path folder) {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Pattern NAME = Pattern.compile("orderup-\\d{8}T\\d{6}Z\\.zip");

    Path fileFor(Instant time) {
        return folder.resolve("orderup-" + TIME.format(time) + ".zip");
    }

    /**
     * Deletes the oldest backups until {@code count} are left. Files with other names are not touched. The backup that
     * was just written always stays, even if the clock was set back.
     */
    void keepNewest(int count, Path justWritten) throws IOException {
        List<Path> surplus;
        try (Stream<Path> files = Files.list(folder)) {
            surplus = files.filter(
                            file -> NAME.matcher(file.getFileName().toString()).matches() && !file.equals(justWritten))
                    .sorted(Comparator.reverseOrder())
                    .skip(count - 1L)
                    .toList();
        }
        for (Path file : surplus) {
            Files.deleteIfExists(file);
        }
    }
}
