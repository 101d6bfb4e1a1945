package orderup.bench.speed;

import java.nio.file.Path;
import orderup.embedded.EmbeddedKafka;
import orderup.embedded.EmbeddedPostgres;
import orderup.embedded.Ports;
import orderup.testkit.TestFiles;

/** PostgreSQL and then the broker, with Order Up's settings and nothing else of it. */
public final class InfrastructureProcess {
    private InfrastructureProcess() {}

    record Running(BenchmarkProcess program, String kafka, String jdbcUrl) implements AutoCloseable {
        @Override
        public void close() {
            program.close();
        }
    }

    static Running start(Path folder) throws Exception {
        int port = Ports.free();
        BenchmarkProcess program = BenchmarkProcess.of(InfrastructureProcess.class, folder, port);
        return new Running(program, Ports.LOOPBACK + ":" + port, program.until("Ready with "));
    }

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        var postgres = new EmbeddedPostgres(folder.resolve("postgres"), folder.resolve("postgres.log"));
        TestFiles.closeAtExit(postgres);
        postgres.start();
        TestFiles.closeAtExit(EmbeddedKafka.start(folder.resolve("kafka"), Integer.parseInt(arguments[1])));
        System.out.println("Ready with " + postgres.jdbcUrl());
        Thread.currentThread().join();
    }
}
