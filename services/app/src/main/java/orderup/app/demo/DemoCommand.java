package orderup.app.demo;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import orderup.app.cli.DataFolder;
import orderup.app.client.ApiClient;
import orderup.app.up.OrderUpInstance;
import orderup.app.up.UpOptions;
import orderup.embedded.Ports;
import orderup.runtime.TerminalText;
import orderup.staff.DemoAccounts;
import orderup.web.access.Role;
import orderup.web.pages.OfficeLayout;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;

/** {@code orderup demo}. */
@Command(
        name = "demo",
        description = "Run Bob's Burgers and Jimmy Pesto's in mid-service, on loopback and throw-away data.")
public final class DemoCommand implements Callable<Integer> {
    private static final int REMIND_EVERY_SECONDS = 60;

    @Option(names = "--port", defaultValue = "8080", description = "The port for HTTP.")
    private int port;

    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            description = "The port of its broker. Default: any that is free.")
    private @Nullable Integer kafkaPort;

    @Override
    public Integer call() throws Exception {
        Path data = Files.createTempDirectory("orderup-demo");
        var instance =
                new OrderUpInstance(UpOptions.onOwnServers(data, port, kafkaPort == null ? Ports.free() : kafkaPort));
        instance.closeLast(() -> FileSystemUtils.deleteRecursively(data));
        instance.closeOnExit();
        DataFolder.LocalConnection local = instance.start();
        DemoAccounts cast = instance.context().getBean(DemoAccounts.class);
        List<DemoRestaurant> diners = DemoRestaurant.all();
        Map<DemoRestaurant, SimulatedStaff> shifts = new LinkedHashMap<>();
        for (DemoRestaurant diner : diners) {
            diner.open(new ApiClient(local.url(), local.token()));
            shifts.put(
                    diner,
                    new SimulatedStaff(diner, cast, local.url(), line -> System.out.println(TerminalText.safe(line))));
        }
        String first = diners.get(0).id();
        String link = local.url()
                + cast.signInLink(cast.hire(first, "Visitor", "", Role.ADMIN), OfficeLayout.pathOf(first) + "/station");
        System.out.printf(
                "%nThe demo is open. Step in and bump a ticket:%n  %s%nOther commands reach it with --data %s%n"
                        + "Ctrl-C ends it, and throws its data away.%n%n",
                link, data);
        for (int second = 1; ; second++) {
            Thread.sleep(1_000);
            shifts.values().forEach(SimulatedStaff::work);
            if (second % REMIND_EVERY_SECONDS == 0) {
                shifts.forEach((diner, shift) -> printQuotes(diner, shift.quotes()));
                System.out.println("The screens are at " + link);
            }
        }
    }

    private static void printQuotes(DemoRestaurant diner, JsonNode wait) {
        if (wait.path("judged").asInt() > 0) {
            System.out.printf(
                    Locale.ROOT,
                    "%s quotes a wait of %d s. Over %d orders its quotes were off by %.0f s, and a plain average by %.0f s.%n",
                    diner.name(),
                    wait.path("seconds").asLong(),
                    wait.path("judged").asInt(),
                    wait.path("errorSeconds").asDouble(),
                    wait.path("averageErrorSeconds").asDouble());
        }
    }
}
