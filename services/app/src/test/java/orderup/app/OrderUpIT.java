package orderup.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import orderup.testkit.TestFiles;
import orderup.testkit.process.CommandProcess;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderUpIT {
    @ParameterizedTest
    @ValueSource(strings = {"--help", "--version"})
    void helpAndVersionAnswerWithoutSpring(String flag) throws IOException {
        Path loaded = TestFiles.folder().resolve("classes");
        var cli = new CommandProcess(Map.of("JDK_JAVA_OPTIONS", "-Xlog:class+load:file=" + loaded), List.of(flag));
        assertThat(cli.status()).isZero();
        assertThat(cli.out()).contains("orderup");
        assertThat(Files.readAllLines(loaded))
                .anyMatch(line -> line.contains(" orderup.app.OrderUp "))
                .noneMatch(line -> line.contains(" org.springframework.boot.SpringApplication ")
                        || line.contains(" kafka.server."));
    }
}
