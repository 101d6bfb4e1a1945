package orderup.testing;

import java.util.Locale;
import orderup.platform.access.Role;
import orderup.staff.Cast;

/** New people in a restaurant. */
public final class People {
    private People() {}

    /** Somebody called Pat Cook, Pat Manager and so on. */
    public static Cast.Member hire(Till till, Role role) {
        String job = role.name().charAt(0) + role.name().substring(1).toLowerCase(Locale.ROOT);
        return Stack.bean(Cast.class).hire(till.id(), "Pat", job, role);
    }

    /** The same restaurant, called with the token of a new person who has this role there. */
    public static Till as(Till till, Role role) {
        return new Till(new Http(till.http().url(), hire(till, role).token()), till.id());
    }
}
