package orderup.bench.speed;

import orderup.testkit.Concurrently;

/** Clients that work side by side, a thread each. */
final class ParallelTasks {
    private ParallelTasks() {}

    interface Client {
        long work(int n) throws Exception;
    }

    interface Job {
        void run() throws Exception;
    }

    static void atOnce(Job... jobs) {
        sum(jobs.length, n -> {
            jobs[n].run();
            return 0;
        });
    }

    static long sum(int count, Client client) {
        return Concurrently.times(count, n -> {
                    try {
                        return client.work(n);
                    } catch (Exception e) {
                        throw new IllegalStateException(e);
                    }
                })
                .stream()
                .mapToLong(Long::longValue)
                .sum();
    }
}
