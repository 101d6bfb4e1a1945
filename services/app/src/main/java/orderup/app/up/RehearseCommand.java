package orderup.app.up;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import orderup.embedded.Ports;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine.Command;

/**
 * A hidden command that starts and stops Order Up on temporary data. The {@code orderup} script runs it once for each
 * build, so that the JVM can write the loaded classes to a class-data sharing archive, which makes later starts faster.
 */
@Command(name = "rehearse", hidden = true)
public final class RehearseCommand implements Callable<Integer> {
    @Override
    public Integer call() throws Exception {
        Path data = Files.createTempDirectory("orderup-rehearsal");
        var instance = new OrderUpInstance(UpOptions.embeddedOnly(data, 0, Ports.free()));
        instance.closeLast(() -> FileSystemUtils.deleteRecursively(data));
        instance.closeOnExit();
        instance.start();
        return 0;
    }
}
