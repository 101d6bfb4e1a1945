package orderup.app.history;

import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.concurrent.Callable;
import orderup.app.client.ApiClient;
import orderup.app.client.ApiOptions;
import orderup.web.ApiPaths;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import tools.jackson.databind.JsonNode;

/** {@code orderup rebuild-ledger}. */
@Command(name = "rebuild-ledger", description = "Make the ledger's tables again from its journal, while it runs.")
public final class RebuildLedgerCommand implements Callable<Integer> {
    @Mixin
    private ApiOptions apiOptions = new ApiOptions();

    @Override
    public Integer call() {
        ApiClient api = apiOptions.connect();
        JsonNode rebuilt = api.send(api.request(ApiPaths.ROOT + "/ledger/rebuild")
                .timeout(Duration.ofHours(12))
                .POST(HttpRequest.BodyPublishers.noBody())
                .build());
        System.out.println("Rebuilt the ledger's tables from the journal of "
                + rebuilt.path("orders").asLong() + " orders.");
        return 0;
    }
}
