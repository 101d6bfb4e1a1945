package orderup.ledger;

import java.time.Clock;
import orderup.contracts.EventCodec;
import orderup.contracts.Topics;
import orderup.ledger.books.Archivist;
import orderup.ledger.books.Bookkeeper;
import orderup.platform.db.Schema;
import orderup.platform.inbox.Inbox;
import orderup.platform.kafka.Cluster;
import orderup.platform.kafka.GroupReader;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.kafka.core.ConsumerFactory;

/** Switches the ledger on. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
public class LedgerService {
    @Bean
    Schema ledgerSchema() {
        return new Schema("ledger", true);
    }

    @Bean
    Inbox ledgerInbox(EventCodec codec, Bookkeeper bookkeeper, JdbcClient db, Clock clock) {
        return new Inbox("ledger", codec, bookkeeper, db, clock);
    }

    @Bean
    GroupReader ledgerReader(
            Inbox ledgerInbox, Cluster cluster, ConsumerFactory<byte[], byte[]> consumers, JdbcClient db) {
        ledgerInbox.open();
        return new GroupReader("ledger", Topics.ORDERS, ledgerInbox::accept, cluster, consumers, db).onThreads(2);
    }

    @Bean
    GroupReader ledgerImportsReader(
            Inbox ledgerInbox,
            Archivist archivist,
            Cluster cluster,
            ConsumerFactory<byte[], byte[]> consumers,
            JdbcClient db) {
        return new GroupReader(
                "ledger-imports",
                Topics.IMPORTS,
                ledgerInbox.alsoFor(Topics.IMPORTS, archivist),
                cluster,
                consumers,
                db);
    }
}
