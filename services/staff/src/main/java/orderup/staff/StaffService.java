package orderup.staff;

import orderup.platform.db.Schema;
import orderup.platform.web.Upload;
import orderup.staff.roster.RosterRoutes;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.PropertySource;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Switches the staff service on. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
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
    Upload rosterUpload() {
        return new Upload(RosterRoutes.PATH, 8);
    }
}
