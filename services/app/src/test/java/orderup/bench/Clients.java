package orderup.bench;

import orderup.testing.AtOnce;

/** Clients that work side by side, a thread each. */
final class Clients {
    private Clients() {}

    interface Client {
        long work(int n) throws Exception;
    }

    static long sum(int count, Client client) {
        return AtOnce.times(count, n -> {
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
