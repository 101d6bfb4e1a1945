package orderup.spreadsheets;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A stream's bytes in a temporary file, so that they can be read more than once. */
public record SpooledFile(Path path) implements AutoCloseable {
    public static SpooledFile of(InputStream in) throws IOException {
        var spooled = new SpooledFile(Files.createTempFile("orderup-file", null));
        try (OutputStream out = Files.newOutputStream(spooled.path)) {
            in.transferTo(out);
        } catch (IOException | RuntimeException e) {
            spooled.close();
            throw e;
        }
        return spooled;
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}
