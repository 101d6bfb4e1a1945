package orderup.commands;

import static orderup.testing.Eventually.eventually;
import static orderup.testing.Till.BURGER;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import orderup.testing.Cli;
import orderup.testing.Scratch;
import orderup.testing.Stack;
import orderup.testing.Till;
import org.junit.jupiter.api.Test;

class ReplayIT {
    private final Till till = Stack.newRestaurant();
    private final Path data = Stack.get().data();

    @Test
    void aRealDaysOrdersReachBothObserversAndTheLedger() {
        Path file = Scratch.orderFile("chipotle.tsv");
        try (Cli tina = observe("Tina");
                Cli gene = observe("Gene");
                Cli replay = Cli.start("replay", file, "--data", data, "--restaurant", till.id())) {
            eventually(() -> assertThat(gene.out().lines().count()).isGreaterThan(1_000));
            gene.close();

            assertThat(replay.status()).as(replay.err()).isZero();
            eventually(() -> assertThat(tina.out().lines().count()).isEqualTo(4_622));
            try (Cli geneAgain = observe("Gene")) {
                eventually(
                        () -> assertThat((gene.out() + geneAgain.out()).lines().count())
                                .isEqualTo(4_622));
            }
            eventually(
                    () -> assertThat(till.summary().toString())
                            .isEqualTo(
                                    "{\"orders\":1834,\"servedOrders\":1834,\"items\":4972,\"revenue\":\"34500.16\",\"currency\":\"USD\"}"));
        }
    }

    @Test
    void aNewObserverStartsNowAndPrintsTextAsText() {
        till.recorded(till.placeCookAndServe(BURGER));
        try (Cli louise = observe("Louise")) {
            Cli.run(
                    "replay",
                    Scratch.inProject("examples/lunch.csv"),
                    "--data",
                    data,
                    "--restaurant",
                    till.id(),
                    "--cook",
                    "Linda");
            till.placeCookAndServe("{'name':'Crème\\n\\u001b[2J','quantity':1}");

            eventually(() -> assertThat(louise.out().lines()).hasSize(10));
            assertThat(louise.out())
                    .contains("Louise is serving the New Bacon-ings cooked by Linda")
                    .contains("Louise is serving the Crème\\u000a\\u001b[2J cooked by Bob (order 7, table 4)");
            eventually(
                    () -> assertThat(till.summary().path("revenue").asString()).isEqualTo("56.00"));
        }
    }

    private Cli observe(String name) {
        return Cli.start("observe", "--name", name, "--data", data, "--restaurant", till.id())
                .until("is listening");
    }
}
