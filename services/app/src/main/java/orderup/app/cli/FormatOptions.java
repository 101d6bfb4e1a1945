package orderup.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import orderup.contracts.format.Formats;
import orderup.runtime.CommandFailure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which wire formats a process can read. */
public final class FormatOptions {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "A folder of format plugins. Default: 'plugins' in the data folder.")
    private @Nullable Path plugins;

    @Option(
            names = "--allow-format",
            paramLabel = "NAME",
            split = ",",
            description = "Also read a format that is off unless chosen: java.")
    private Set<String> allowed = new HashSet<>();

    public Formats load(DataFolder data, String... alsoAllowed) {
        Set<String> readable = new HashSet<>(allowed);
        readable.addAll(List.of(alsoAllowed));
        if (plugins != null && !Files.isDirectory(plugins)) {
            throw new CommandFailure("There is no folder " + plugins + "; check --plugins.");
        }
        try {
            return Formats.load(plugins == null ? data.resolve("plugins") : plugins, readable);
        } catch (IOException e) {
            throw new CommandFailure(String.valueOf(e.getMessage()), e);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
