package orderup.app.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Optional;
import orderup.contracts.format.Json;
import orderup.contracts.format.Shape;
import orderup.runtime.CommandFailure;
import orderup.runtime.PrivateFiles;
import picocli.CommandLine.Option;
import tools.jackson.core.JacksonException;

/** The folder in which {@code up} keeps everything, and through which the other commands find it. */
public final class DataFolder {
    @Option(names = "--data", paramLabel = "DIR", description = "The data folder.", defaultValue = "~/.orderup")
    private String folder = "";

    /** What a running {@code up} tells the other commands. */
    public record LocalConnection(String url, String kafka, String jdbcUrl, String token) {}

    public static DataFolder at(Path path) {
        var data = new DataFolder();
        data.folder = path.toString();
        return data;
    }

    public Path path() {
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return Path.of(folder.startsWith("~/") ? home + folder.substring(1) : folder)
                .toAbsolutePath()
                .normalize();
    }

    public Path resolve(String name) {
        return path().resolve(name);
    }

    /** Makes the folder if need be, and holds it until the lock is closed or the process ends, however it ends. */
    public AutoCloseable lock() {
        try {
            Files.createDirectories(
                    path(), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            FileChannel channel =
                    FileChannel.open(resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw new CommandFailure(
                        "Another Order Up is using " + path() + "; stop it, or choose another folder with --data.");
            }
            return channel;
        } catch (IOException e) {
            throw new CommandFailure("Cannot write to the folder " + path() + "; choose another with --data.", e);
        }
    }

    /** Nothing if {@code up} has never been ready here. */
    public Optional<LocalConnection> local() {
        Path file = resolve("local.json");
        try {
            return Optional.of(Shape.checked(Json.MAPPER.readValue(Files.readAllBytes(file), LocalConnection.class)));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (AccessDeniedException e) {
            throw new CommandFailure(
                    "You may not read " + file + "; run this as its owner, or give --url and ORDERUP_TOKEN.", e);
        } catch (IOException | JacksonException e) {
            throw new CommandFailure(file + " is damaged; delete it, and 'orderup up' writes it again.", e);
        }
    }

    public void write(LocalConnection local) throws IOException {
        PrivateFiles.write(
                resolve("local.json"),
                Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(local) + "\n");
    }
}
