package orderup.server;

import orderup.messaging.MessagingConfiguration;
import orderup.runtime.db.Schema;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** The Spring configuration that starts the server in a process. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
@Import(MessagingConfiguration.class)
public class ServerService {
    @Bean
    Schema serverSchema() {
        return new Schema("server", true);
    }
}
