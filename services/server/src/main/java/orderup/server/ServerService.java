package orderup.server;

import orderup.platform.db.Schema;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

/** Switches the server on. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
public class ServerService {
    @Bean
    Schema serverSchema() {
        return new Schema("server", true);
    }
}
