package orderup.web.erasure;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import orderup.runtime.db.LongTransactions;
import orderup.web.ApiPaths;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import orderup.web.problems.HttpRefusal;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ErasureRoutes {
    private static final int MOST_ORDERS = 500;

    private final LongTransactions longWork;
    private final List<Eraser> erasers;

    ErasureRoutes(LongTransactions longWork, List<Eraser> erasers) {
        this.longWork = longWork;
        this.erasers = erasers;
    }

    record Erasure(
            @NotEmpty @Size(max = MOST_ORDERS)
            List<@NotNull @Pattern(regexp = "[!-~]{1,200}", message = "must be an order's id") String> orderIds) {}

    /** @param orderIds those that the service had anything of */
    record Erased(Set<String> orderIds) {}

    @Operation(summary = "Erase the guest's name and every note from what one service holds of some closed orders")
    @PostMapping(ApiPaths.RESTAURANT + "/erasures/{service}")
    @Needs(Permission.MANAGE)
    @Transactional
    Erased erase(@PathVariable String restaurant, @PathVariable String service, @Valid @RequestBody Erasure erasure) {
        List<Eraser> own = erasers.stream()
                .filter(eraser -> eraser.service().equals(service))
                .toList();
        if (own.isEmpty()) {
            throw HttpRefusal.notFound("No service called '" + service + "' runs in this process.");
        }
        longWork.allow();
        Set<String> erased = new TreeSet<>();
        own.forEach(eraser -> erased.addAll(eraser.erase(restaurant, erasure.orderIds())));
        return new Erased(erased);
    }
}
