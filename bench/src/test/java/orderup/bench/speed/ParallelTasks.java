package orderup.bench.speed;

import orderup.testkit.Concurrently;

/** Runs tasks in parallel, each on its own thread. */
final class ParallelTasks {
    private ParallelTasks() {}

    interface CountingTask {
        long run(int n) throws Exception;
    }

    interface Task {
        void run() throws Exception;
    }

    static void runAll(Task... tasks) {
        sum(tasks.length, n -> {
            tasks[n].run();
            return 0;
        });
    }

    static long sum(int count, CountingTask task) {
        return Concurrently.times(count, n -> {
                    try {
                        return task.run(n);
                    } catch (Exception e) {
                        throw new IllegalStateException(e);
                    }
                })
                .stream()
                .mapToLong(Long::longValue)
                .sum();
    }
}
