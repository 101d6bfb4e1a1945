package orderup.bench.speed;

import orderup.embedded.Ports;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.JdbcTemplateAutoConfiguration;
import org.springframework.boot.tomcat.autoconfigure.servlet.TomcatServletWebServerAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** The baseline for intake: a Spring service that does one durable insert for each command, and nothing else. */
@RestController
@ImportAutoConfiguration({
    TomcatServletWebServerAutoConfiguration.class,
    DispatcherServletAutoConfiguration.class,
    WebMvcAutoConfiguration.class,
    DataSourceAutoConfiguration.class,
    JdbcTemplateAutoConfiguration.class
})
public final class MinimalEndpoint {
    private final JdbcTemplate db;

    MinimalEndpoint(JdbcTemplate db) {
        this.db = db;
    }

    @PostMapping("/commands")
    String add(@RequestBody String body) {
        db.update("INSERT INTO commands (body) VALUES (?)", body);
        return "{}";
    }

    static BenchmarkProcess start(int port, String jdbcUrl) throws Exception {
        Sql.execute(jdbcUrl, "CREATE TABLE commands (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, body text)");
        BenchmarkProcess process = BenchmarkProcess.of(
                MinimalEndpoint.class,
                "--server.address=" + Ports.LOOPBACK,
                "--server.port=" + port,
                "--spring.datasource.url=" + jdbcUrl);
        process.awaitOutput("Ready.");
        return process;
    }

    /**
     * It reads Order Up's {@code application.properties}, so its connection pool and web server have the same settings.
     */
    public static void main(String[] arguments) {
        SpringApplication.run(MinimalEndpoint.class, arguments);
        System.out.println("Ready.");
    }
}
