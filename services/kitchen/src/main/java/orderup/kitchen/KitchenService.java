package orderup.kitchen;

import orderup.platform.db.Schema;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

/** Switches the kitchen on. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
public class KitchenService {
    @Bean
    Schema kitchenSchema() {
        return new Schema("kitchen");
    }
}
