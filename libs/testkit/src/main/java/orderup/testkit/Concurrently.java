package orderup.testkit;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs the same work on several threads, which all start at the same moment. */
public final class Concurrently {
    private Concurrently() {}

    public static <T> List<T> times(int count, IntFunction<T> work) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        var gate = new Phaser(count);
        try {
            return IntStream.range(0, count)
                    .mapToObj(n -> CompletableFuture.supplyAsync(
                            () -> {
                                gate.arriveAndAwaitAdvance();
                                return work.apply(n);
                            },
                            threads))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
        } finally {
            threads.shutdown();
        }
    }
}
