package orderup.app.client;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import orderup.runtime.CommandFailure;
import orderup.spreadsheets.SpooledFile;
import orderup.spreadsheets.TableFile;
import org.jspecify.annotations.Nullable;

/** A file that the user named, ready to be read more than once. A pipe is copied to a temporary file first. */
public final class LocalFile implements AutoCloseable {
    private final Path path;
    private final @Nullable SpooledFile copy;

    private LocalFile(Path path, @Nullable SpooledFile copy) {
        this.path = path;
        this.copy = copy;
    }

    public static LocalFile at(Path path) throws IOException {
        if (Files.notExists(path) || Files.isDirectory(path)) {
            throw new CommandFailure("There is no file " + path + ".");
        }
        if (!Files.isReadable(path)) {
            throw new CommandFailure("You may not read " + path + ".");
        }
        if (!Files.isRegularFile(path)) {
            try (InputStream in = Files.newInputStream(path)) {
                SpooledFile copy = SpooledFile.of(in);
                return new LocalFile(copy.path(), copy);
            }
        }
        if (Files.size(path) > (long) TableFile.MAX_MEGABYTES << 20) {
            throw new CommandFailure(
                    path + " is larger than the limit of " + TableFile.MAX_MEGABYTES + " MiB. Split it.");
        }
        return new LocalFile(path, null);
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        if (copy != null) {
            copy.close();
        }
    }
}
