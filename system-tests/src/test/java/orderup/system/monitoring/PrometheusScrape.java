package orderup.system.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Collectors;
import orderup.testkit.Http;

/** The text of a process's Prometheus endpoint at one moment. */
record PrometheusScrape(String text) {
    static PrometheusScrape of(Http http) {
        Http.Reply reply = http.get("/actuator/prometheus");
        assertThat(reply.status()).isEqualTo(200);
        return new PrometheusScrape(reply.text());
    }

    /** The value of one series, which is given as its name followed by its labels. */
    double value(String series) {
        return text.lines()
                .filter(line -> line.startsWith(series + " "))
                .map(line -> Double.parseDouble(line.substring(series.length())))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no series " + series));
    }

    Set<String> names() {
        return text.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.replaceFirst("[{ ].*", ""))
                .collect(Collectors.toSet());
    }
}
