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

/** The least that a Spring service can do with a command: one durable insert. */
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
        ScratchDatabase.execute(
                jdbcUrl, "CREATE TABLE commands (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, body text)");
        BenchmarkProcess program = BenchmarkProcess.of(
                MinimalEndpoint.class,
                "--server.address=" + Ports.LOOPBACK,
                "--server.port=" + port,
                "--spring.datasource.url=" + jdbcUrl);
        program.until("Ready.");
        return program;
    }

    /** It shares Order Up's {@code application.properties}, and so its pool and its web server's settings. */
    public static void main(String[] arguments) {
        SpringApplication.run(MinimalEndpoint.class, arguments);
        System.out.println("Ready.");
    }
}
