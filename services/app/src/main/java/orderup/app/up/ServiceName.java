package orderup.app.up;

import orderup.kitchen.KitchenService;
import orderup.ledger.LedgerService;
import orderup.server.ServerService;

/** The services that one process can run. */
public enum ServiceName {
    kitchen(KitchenService.class),
    server(ServerService.class),
    ledger(LedgerService.class);

    final Class<?> configuration;

    ServiceName(Class<?> configuration) {
        this.configuration = configuration;
    }
}
