package orderup.ledger.projections;

import io.swagger.v3.oas.annotations.Operation;
import java.util.concurrent.Semaphore;
import orderup.web.ApiPaths;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import orderup.web.problems.HttpRefusal;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class RebuildRoutes {
    private final ProjectionRebuilder rebuild;
    private final Semaphore turn = new Semaphore(1);

    RebuildRoutes(ProjectionRebuilder rebuild) {
        this.rebuild = rebuild;
    }

    /** @param orders how many live orders the journal has */
    record Rebuilt(long orders) {}

    @Operation(summary = "Make the ledger's tables again from its journals, for every restaurant")
    @PostMapping(ApiPaths.ROOT + "/ledger/rebuild")
    @Needs(Permission.ADMINISTER)
    // It commits step by step and can be asked again, so it stays out of an idempotency key's transaction.
    @Transactional(propagation = Propagation.NOT_SUPPORTED)
    Rebuilt rebuild() {
        if (!turn.tryAcquire()) {
            throw HttpRefusal.conflict("A rebuild is already running.");
        }
        try {
            return new Rebuilt(rebuild.run());
        } finally {
            turn.release();
        }
    }
}
