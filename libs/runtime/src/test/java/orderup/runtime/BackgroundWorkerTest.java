package orderup.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class BackgroundWorkerTest {
    @Test
    void aStepThatFailsIsTriedAgainWithNewConnections() throws Exception {
        var resetsBeforeSuccess = new CompletableFuture<Integer>();
        var worker = new BackgroundWorker("worker under test") {
            private int attempts;
            private int resets;

            @Override
            protected void step() throws IOException {
                if (++attempts <= 3) {
                    throw new IOException("The database is down.");
                }
                resetsBeforeSuccess.complete(resets);
            }

            @Override
            protected void reset() {
                resets++;
            }
        };
        worker.start();
        worker.begin();
        try {
            assertThat(resetsBeforeSuccess.get(1, TimeUnit.MINUTES)).isEqualTo(3);
        } finally {
            worker.stop();
        }
    }
}
