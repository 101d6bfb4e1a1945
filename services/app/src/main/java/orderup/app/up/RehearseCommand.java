package orderup.app.up;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import orderup.embedded.Ports;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine.Command;

/** A start and a stop on throw-away data. The {@code orderup} script has the JVM archive the classes that it loads. */
@Command(name = "rehearse", hidden = true)
public final class RehearseCommand implements Callable<Integer> {
    @Override
    public Integer call() throws Exception {
        Path data = Files.createTempDirectory("orderup-rehearsal");
        var instance = new OrderUpInstance(UpOptions.onOwnServers(data, 0, Ports.free()));
        instance.closeLast(() -> FileSystemUtils.deleteRecursively(data));
        instance.closeOnExit();
        instance.start();
        return 0;
    }
}
