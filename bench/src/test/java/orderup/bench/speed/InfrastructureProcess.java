package orderup.bench.speed;

import java.nio.file.Path;
import orderup.embedded.Ports;
import orderup.testkit.EmbeddedInfrastructure;

/** The embedded database and broker in a process of their own, with Order Up's settings but without its services. */
record InfrastructureProcess(BenchmarkProcess process, String kafka, String jdbcUrl) implements AutoCloseable {
    static InfrastructureProcess start(Path folder) throws Exception {
        int port = Ports.free();
        BenchmarkProcess process = BenchmarkProcess.of(InfrastructureProcess.class, folder, port);
        return new InfrastructureProcess(process, Ports.LOOPBACK + ":" + port, process.awaitOutput("Ready with "));
    }

    /** The arguments are the data folder and the broker's port. */
    public static void main(String[] arguments) throws InterruptedException {
        var infrastructure = EmbeddedInfrastructure.start(Path.of(arguments[0]), Integer.parseInt(arguments[1]));
        System.out.println("Ready with " + infrastructure.jdbcUrl());
        Thread.currentThread().join();
    }

    @Override
    public void close() {
        process.close();
    }
}
