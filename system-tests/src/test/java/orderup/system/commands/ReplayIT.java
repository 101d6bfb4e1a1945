package orderup.system.commands;

import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.BURGER;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import orderup.system.AllServices;
import orderup.testkit.Prerequisites;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestFiles;
import orderup.testkit.process.CommandProcess;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ReplayIT {
    private final RestaurantClient restaurant = AllServices.newRestaurant();
    private final Path data = AllServices.get().data();

    @Test
    @Tag(Prerequisites.ORDER_FILES)
    void aRealDaysOrdersReachBothObserversAndTheLedger() {
        Path file = Prerequisites.orderFile("chipotle.tsv");
        try (CommandProcess tina = observe("Tina");
                CommandProcess gene = observe("Gene");
                CommandProcess replay =
                        CommandProcess.start("replay", file, "--data", data, "--restaurant", restaurant.id())) {
            eventually(() -> assertThat(gene.out().lines().count()).isGreaterThan(1_000));
            gene.close();

            assertThat(replay.status()).as(replay.err()).isZero();
            eventually(() -> assertThat(tina.out().lines().count()).isEqualTo(4_622));
            try (CommandProcess geneAgain = observe("Gene")) {
                eventually(
                        () -> assertThat((gene.out() + geneAgain.out()).lines().count())
                                .isEqualTo(4_622));
            }
            eventually(
                    () -> assertThat(restaurant.summary().toString())
                            .isEqualTo(
                                    "{\"orders\":1834,\"servedOrders\":1834,\"items\":4972,\"revenue\":\"34500.16\",\"currency\":\"USD\"}"));
        }
    }

    @Test
    void aNewObserverStartsNowAndPrintsTextAsText() {
        restaurant.recorded(restaurant.placeCookAndServe(BURGER));
        try (CommandProcess louise = observe("Louise")) {
            CommandProcess.run(
                    "replay",
                    TestFiles.inProject("examples/lunch.csv"),
                    "--data",
                    data,
                    "--restaurant",
                    restaurant.id(),
                    "--cook",
                    "Linda");
            restaurant.placeCookAndServe("{'name':'Crème\\n\\u001b[2J','quantity':1}");

            eventually(() -> assertThat(louise.out().lines()).hasSize(10));
            assertThat(louise.out())
                    .contains("Louise is serving the New Bacon-ings cooked by Linda")
                    .contains("Louise is serving the Crème\\u000a\\u001b[2J cooked by Bob (order 7, table 4)");
            eventually(() ->
                    assertThat(restaurant.summary().path("revenue").asString()).isEqualTo("56.00"));
        }
    }

    private CommandProcess observe(String name) {
        return CommandProcess.start("observe", "--name", name, "--data", data, "--restaurant", restaurant.id())
                .awaitOutput("is listening");
    }
}
