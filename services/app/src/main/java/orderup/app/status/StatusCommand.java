package orderup.app.status;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code orderup status}. */
@Command(name = "status", description = "Say how the services are doing.")
public final class StatusCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        return 0;
    }
}
