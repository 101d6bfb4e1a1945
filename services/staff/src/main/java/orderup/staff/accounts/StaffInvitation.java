package orderup.staff.accounts;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A person, and the link with which they choose a password.
 *
 * @param link is shown only once, and is null for a person who was imported as disabled
 */
public record StaffInvitation(
        UUID id, String name, String username, @Nullable String link) {}
