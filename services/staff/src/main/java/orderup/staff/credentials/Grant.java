package orderup.staff.credentials;

import java.util.UUID;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;

/**
 * What a token or a device may do.
 *
 * @param restaurant null for an admin's token
 * @param madeBy the name of whoever made it
 * @param account the account that it ends with, if any
 */
public record Grant(
        String name,
        Role role,
        @Nullable String restaurant,
        @Nullable String station,
        String madeBy,
        @Nullable UUID account) {}
