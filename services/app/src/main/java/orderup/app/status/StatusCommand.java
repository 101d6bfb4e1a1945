package orderup.app.status;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import orderup.app.client.ApiClient;
import orderup.app.client.ApiOptions;
import orderup.contracts.format.Json;
import orderup.runtime.CommandFailure;
import orderup.runtime.TerminalText;
import orderup.web.ApiPaths;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code orderup status}. It asks each service separately, because they may be separate processes behind a proxy. */
@Command(
        name = "status",
        description = "Say how the services are doing. The exit status is 1 if one of them cannot do its job.")
public final class StatusCommand implements Callable<Integer> {
    private static final List<String> SERVICES = List.of("kitchen", "server", "ledger");
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    @Option(names = "--json", description = "Say it as JSON.")
    private boolean json;

    @Mixin
    private ApiOptions apiOptions = new ApiOptions();

    @Override
    public Integer call() throws InterruptedException {
        ApiClient api = apiOptions.connect();
        HttpClient http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(TIMEOUT)
                .build();
        List<JsonNode> services = new ArrayList<>();
        List<String> elsewhere = new ArrayList<>();
        for (String service : SERVICES) {
            HttpRequest request = api.request(ApiPaths.ROOT + "/status/" + service)
                    .timeout(TIMEOUT)
                    .build();
            fetchStatus(http, request, service).ifPresentOrElse(services::add, () -> elsewhere.add(service));
        }
        if (services.isEmpty()) {
            throw new CommandFailure("No service of Order Up answers at that address; check --url.");
        }
        if (json) {
            System.out.println(
                    Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(Map.of("services", services)));
        } else {
            services.forEach(StatusCommand::print);
            elsewhere.forEach(service -> System.out.println("The " + service + " does not run at this address."));
        }
        return services.stream().allMatch(service -> service.path("ready").asBoolean(false)) ? 0 : 1;
    }

    /** Does not retry, because an unavailable service is exactly what this command reports. */
    private static Optional<JsonNode> fetchStatus(HttpClient http, HttpRequest request, String service)
            throws InterruptedException {
        String address = request.uri().getScheme() + "://" + request.uri().getAuthority();
        try {
            HttpResponse<byte[]> response = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
            JsonNode body = parseOrEmpty(response.body());
            String detail = body.path("detail").asString(address + " answered " + response.statusCode() + ".");
            return switch (response.statusCode()) {
                case 404 -> Optional.empty();
                case 401, 403 -> throw new CommandFailure(detail + " The status needs an admin's token.");
                default -> Optional.of(body.has("checks") ? body : notAnswering(service, detail));
            };
        } catch (HttpTimeoutException e) {
            return Optional.of(notAnswering(service, "No answer came within " + TIMEOUT.toSeconds() + " s."));
        } catch (IOException e) {
            throw new CommandFailure(
                    "Cannot reach Order Up at " + address + "; start 'orderup up', or check --url.", e);
        }
    }

    private static JsonNode parseOrEmpty(byte[] body) {
        try {
            return Json.MAPPER.readTree(body);
        } catch (JacksonException e) {
            return Json.MAPPER.createObjectNode();
        }
    }

    private static JsonNode notAnswering(String service, String reason) {
        ObjectNode status =
                Json.MAPPER.createObjectNode().put("service", service).put("ready", false);
        status.putArray("checks")
                .addObject()
                .put("name", "answer")
                .put("level", "down")
                .put("message", reason)
                .putObject("facts");
        return status;
    }

    private static void print(JsonNode service) {
        System.out.println(TerminalText.safe("The " + service.path("service").asString("")
                + (service.path("ready").asBoolean(false) ? " is ready." : " is NOT ready.")));
        for (JsonNode check : service.path("checks")) {
            String level = check.path("level").asString("");
            System.out.println(TerminalText.safe("  %-8s %s"
                    .formatted(
                            level.equals("ok") ? level : level.toUpperCase(Locale.ROOT),
                            check.path("message").asString(""))));
        }
    }
}
