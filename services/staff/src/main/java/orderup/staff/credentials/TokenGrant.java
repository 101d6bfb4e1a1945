package orderup.staff.credentials;

import java.util.UUID;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;

/**
 * What a token or a paired device may do.
 *
 * @param restaurant null for an admin's token
 * @param madeBy the name of whoever created it
 * @param account the account that it depends on, if any. It stops working when that account does.
 */
public record TokenGrant(
        String name,
        Role role,
        @Nullable String restaurant,
        @Nullable String station,
        String madeBy,
        @Nullable UUID account) {}
