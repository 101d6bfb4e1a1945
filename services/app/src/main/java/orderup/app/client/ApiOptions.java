package orderup.app.client;

import java.util.Optional;
import orderup.app.cli.DataFolder;
import orderup.runtime.CommandFailure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say which running Order Up a command calls. */
public final class ApiOptions {
    @Option(
            names = "--url",
            description = "Where Order Up is, with a token in ORDERUP_TOKEN. Default: the 'up' in the data folder.")
    private @Nullable String url;

    @Mixin
    private DataFolder data = new DataFolder();

    public ApiClient connect() {
        String token = System.getenv("ORDERUP_TOKEN");
        if (url != null && token != null) {
            return new ApiClient(url, token);
        }
        Optional<DataFolder.LocalConnection> connection = data.connection();
        // The token in local.json has an admin's rights, so it is sent only to the address in that file.
        if (url != null
                && !connection
                        .map(DataFolder.LocalConnection::url)
                        .equals(Optional.of(ApiClient.withoutTrailingSlash(url)))) {
            throw new CommandFailure("With --url, put a token in the environment variable ORDERUP_TOKEN.");
        }
        return connection
                .map(known -> new ApiClient(known.url(), token == null ? known.token() : token))
                .orElseThrow(() -> new CommandFailure(
                        "No Order Up has run in " + data.path() + "; start 'orderup up', or give --data or --url."));
    }
}
