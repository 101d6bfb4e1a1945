package orderup.server.board;

import java.time.Clock;
import orderup.contracts.EventCodec;
import orderup.platform.inbox.Inbox;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;

@Configuration(proxyBeanMethods = false)
class BoardBeans {
    @Bean
    Inbox serverInbox(EventCodec codec, Board board, JdbcClient db, Clock clock) {
        return new Inbox("server", codec, board, db, clock);
    }
}
