package orderup.staff;

import orderup.messaging.MessagingConfiguration;
import orderup.runtime.db.Schema;
import orderup.staff.roster.RosterRoutes;
import orderup.web.requests.UploadLimit;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.PropertySource;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;

/** The Spring configuration of the staff service. A process imports it to run the service. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
@Import(MessagingConfiguration.class)
@PropertySource("classpath:orderup/staff/uploads.properties")
public class StaffService {
    @Bean
    Schema staffSchema() {
        return new Schema("staff");
    }

    @Bean
    PasswordEncoder passwordEncoder() {
        return new BCryptPasswordEncoder();
    }

    @Bean
    UploadLimit rosterUpload() {
        return new UploadLimit(RosterRoutes.PATH, 8);
    }
}
