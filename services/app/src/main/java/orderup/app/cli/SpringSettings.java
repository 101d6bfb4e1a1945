package orderup.app.cli;

import java.util.Map;
import java.util.Optional;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.kafka.autoconfigure.KafkaConfigBuilder;
import org.springframework.boot.kafka.autoconfigure.KafkaProperties;
import org.springframework.core.env.StandardEnvironment;

/** Reads Spring's standard settings from the environment and system properties, where Spring is not running. */
public final class SpringSettings {
    private SpringSettings() {}

    public static Optional<String> get(String name) {
        return Optional.ofNullable(
                Binder.get(new StandardEnvironment()).bind(name, String.class).orElse(null));
    }

    public static Map<String, Object> kafkaConsumer() {
        KafkaProperties kafka =
                Binder.get(new StandardEnvironment()).bindOrCreate("spring.kafka", KafkaProperties.class);
        return KafkaConfigBuilder.of(kafka).consumer().build();
    }
}
