package orderup.staff;

import orderup.platform.db.Schema;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Switches the staff service on. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
public class StaffService {
    @Bean
    Schema staffSchema() {
        return new Schema("staff");
    }

    @Bean
    PasswordEncoder passwordEncoder() {
        return new BCryptPasswordEncoder();
    }
}
