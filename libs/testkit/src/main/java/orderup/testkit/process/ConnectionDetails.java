package orderup.testkit.process;

import java.nio.file.Path;
import orderup.contracts.format.Json;

/** What a running {@code orderup up} writes to {@code local.json}, read as an outside program would. */
public record ConnectionDetails(String url, String kafka, String jdbcUrl, String token) {
    public static ConnectionDetails in(Path dataFolder) {
        return Json.MAPPER.readValue(dataFolder.resolve("local.json"), ConnectionDetails.class);
    }
}
