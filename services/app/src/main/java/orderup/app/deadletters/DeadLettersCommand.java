package orderup.app.deadletters;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import orderup.app.cli.UsageException;
import orderup.app.client.ApiClient;
import orderup.app.client.ApiOptions;
import orderup.contracts.format.Json;
import orderup.runtime.CommandFailure;
import orderup.runtime.TerminalText;
import orderup.web.ApiPaths;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code orderup dead-letters}. */
@Command(
        name = "dead-letters",
        description = "List, retry or discard the records that a consumer could not read or store.")
public final class DeadLettersCommand implements Callable<Integer> {
    private static final List<String> CONSUMERS = List.of("ledger", "server");

    enum Action {
        list,
        retry,
        discard
    }

    @Parameters(index = "0", paramLabel = "ACTION", description = "One of ${COMPLETION-CANDIDATES}.")
    private Action action = Action.list;

    @Parameters(
            index = "1..*",
            paramLabel = "ID",
            description = "As 'list' shows them, such as ledger/3. Without any, 'retry' takes all.")
    private List<String> ids = new ArrayList<>();

    @Option(
            names = "--service",
            paramLabel = "NAME",
            description = "Only this consumer's. Default: all that run at the address.")
    private @Nullable String service;

    @Option(names = "--all", description = "Take every dead letter. 'discard' needs this or ids.")
    private boolean all;

    @Option(names = "--json", description = "List them as JSON.")
    private boolean json;

    @Mixin
    private ApiOptions remote = new ApiOptions();

    @Override
    public Integer call() {
        if (action == Action.discard && ids.isEmpty() && !all) {
            throw new UsageException("Name the dead letters to discard, or give --all.");
        }
        List<String> named = ids.stream().map(this::qualified).toList();
        ApiClient api = remote.connect();
        if (action == Action.list) {
            list(api);
            return 0;
        }
        long left = named.isEmpty()
                ? consumers(api).stream()
                        .mapToLong(consumer -> handleAll(api, consumer))
                        .sum()
                : named.stream().filter(id -> !handle(api, id)).count();
        return left == 0 ? 0 : 1;
    }

    private String qualified(String id) {
        String full = id.contains("/") ? id : Objects.requireNonNullElse(service, "ledger") + "/" + id;
        if (!full.matches("[a-z]+/\\d{1,18}")) {
            throw new UsageException("'" + id + "' is no id such as ledger/3.");
        }
        return full;
    }

    private void list(ApiClient api) {
        ArrayNode letters = Json.MAPPER.createArrayNode();
        for (String consumer : consumers(api)) {
            String cursor = "0";
            while (!cursor.isEmpty()) {
                JsonNode page = api.get(path(consumer) + "?cursor=" + cursor);
                page.path("deadLetters").forEach(letter -> letters.add(((ObjectNode) letter).put("service", consumer)));
                cursor = page.path("next").asString("");
            }
        }
        if (json) {
            System.out.println(TerminalText.safe(letters.toString()));
        } else if (letters.isEmpty()) {
            System.err.println("There are no dead letters.");
        } else {
            letters.forEach(letter -> print(letter.path("service").asString(), letter));
        }
    }

    private long handleAll(ApiClient api, String consumer) {
        JsonNode outcome = api.post(path(consumer) + "/" + action, Map.of());
        long left = outcome.path("stillDead").asLong();
        System.out.println(consumer + ": " + outcome.path("handled").asLong()
                + (action == Action.retry ? " retried, " : " discarded, ") + left + " still dead");
        return left;
    }

    private boolean handle(ApiClient api, String id) {
        JsonNode letter = api.post(ApiPaths.ROOT + "/dead-letters/" + id + "/" + action, Map.of());
        print(id.substring(0, id.indexOf('/')), letter);
        return !letter.path("state").asString().equals("dead");
    }

    private List<String> consumers(ApiClient api) {
        if (service != null) {
            return List.of(service);
        }
        List<String> running =
                CONSUMERS.stream().filter(consumer -> runs(api, consumer)).toList();
        if (running.isEmpty()) {
            throw new CommandFailure("No consumer runs at this address; give the --url of the ledger or the server.");
        }
        return running;
    }

    private static boolean runs(ApiClient api, String consumer) {
        try {
            api.get(path(consumer) + "?limit=1");
            return true;
        } catch (HttpRefusal refusal) {
            if (refusal.status() != 404) {
                throw refusal;
            }
            return false;
        }
    }

    private static String path(String consumer) {
        return ApiPaths.ROOT + "/dead-letters/" + URLEncoder.encode(consumer, UTF_8);
    }

    private static void print(String consumer, JsonNode letter) {
        System.out.println(TerminalText.safe("%s/%s  %s  order %s  partition %s, offset %s  %s"
                .formatted(
                        consumer,
                        letter.path("id"),
                        letter.path("state").asString(),
                        letter.path("orderId").asString("unknown"),
                        letter.path("partition"),
                        letter.path("offset"),
                        letter.path("reason").asString())));
    }
}
