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

    enum DeadLetterAction {
        list,
        retry,
        discard
    }

    @Parameters(index = "0", paramLabel = "ACTION", description = "One of ${COMPLETION-CANDIDATES}.")
    private DeadLetterAction action = DeadLetterAction.list;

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
    private ApiOptions apiOptions = new ApiOptions();

    @Override
    public Integer call() {
        if (action == DeadLetterAction.discard && ids.isEmpty() && !all) {
            throw new UsageException("Name the dead letters to discard, or give --all.");
        }
        List<String> qualifiedIds = ids.stream().map(this::qualified).toList();
        ApiClient api = apiOptions.connect();
        if (action == DeadLetterAction.list) {
            list(api);
            return 0;
        }
        long stillDead = qualifiedIds.isEmpty()
                ? consumers(api).stream()
                        .mapToLong(consumer -> applyToAll(api, consumer))
                        .sum()
                : qualifiedIds.stream().filter(id -> !applyTo(api, id)).count();
        return stillDead == 0 ? 0 : 1;
    }

    private String qualified(String id) {
        String full = id.contains("/") ? id : Objects.requireNonNullElse(service, "ledger") + "/" + id;
        if (!full.matches("[a-z]+/\\d{1,18}")) {
            throw new UsageException("'" + id + "' is no id such as ledger/3.");
        }
        return full;
    }

    private void list(ApiClient api) {
        ArrayNode deadLetters = Json.MAPPER.createArrayNode();
        for (String consumer : consumers(api)) {
            String cursor = "0";
            while (!cursor.isEmpty()) {
                JsonNode page = api.get(path(consumer) + "?cursor=" + cursor);
                page.path("deadLetters")
                        .forEach(deadLetter -> deadLetters.add(((ObjectNode) deadLetter).put("service", consumer)));
                cursor = page.path("next").asString("");
            }
        }
        if (json) {
            System.out.println(TerminalText.safe(deadLetters.toString()));
        } else if (deadLetters.isEmpty()) {
            System.err.println("There are no dead letters.");
        } else {
            deadLetters.forEach(deadLetter -> print(deadLetter.path("service").asString(), deadLetter));
        }
    }

    private long applyToAll(ApiClient api, String consumer) {
        JsonNode outcome = api.post(path(consumer) + "/" + action, Map.of());
        long stillDead = outcome.path("stillDead").asLong();
        System.out.println(consumer + ": " + outcome.path("handled").asLong()
                + (action == DeadLetterAction.retry ? " retried, " : " discarded, ") + stillDead + " still dead");
        return stillDead;
    }

    private boolean applyTo(ApiClient api, String id) {
        JsonNode deadLetter = api.post(ApiPaths.ROOT + "/dead-letters/" + id + "/" + action, Map.of());
        print(id.substring(0, id.indexOf('/')), deadLetter);
        return !deadLetter.path("state").asString().equals("dead");
    }

    private List<String> consumers(ApiClient api) {
        if (service != null) {
            return List.of(service);
        }
        List<String> running =
                CONSUMERS.stream().filter(consumer -> isRunning(api, consumer)).toList();
        if (running.isEmpty()) {
            throw new CommandFailure("No consumer runs at this address; give the --url of the ledger or the server.");
        }
        return running;
    }

    private static boolean isRunning(ApiClient api, String consumer) {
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

    private static void print(String consumer, JsonNode deadLetter) {
        System.out.println(TerminalText.safe("%s/%s  %s  order %s  partition %s, offset %s  %s"
                .formatted(
                        consumer,
                        deadLetter.path("id"),
                        deadLetter.path("state").asString(),
                        deadLetter.path("orderId").asString("unknown"),
                        deadLetter.path("partition"),
                        deadLetter.path("offset"),
                        deadLetter.path("reason").asString())));
    }
}
