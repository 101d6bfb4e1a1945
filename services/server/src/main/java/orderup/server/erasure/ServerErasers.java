package orderup.server.erasure;

import orderup.platform.erasure.Eraser;
import orderup.platform.inbox.LetterEraser;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;

@Configuration(proxyBeanMethods = false)
class ServerErasers {
    @Bean
    Eraser serverLetterEraser(JdbcClient db) {
        return new LetterEraser("server", "dead_letters", db);
    }
}
