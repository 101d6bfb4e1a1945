package orderup.staff.accounts;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.web.access.Role;

/** Converts sets of roles to text, and to and from a database column. */
public final class Roles {
    private Roles() {}

    /** Returns text such as {@code cook, manager}, or {@code none}. */
    public static String describe(Collection<Role> roles) {
        return roles.isEmpty()
                ? "none"
                : roles.stream()
                        .sorted()
                        .map(role -> role.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(", "));
    }

    /** Lists the roles up to and including this one, lowest first. These are the roles that its holder may grant. */
    public static List<Role> upTo(Role highest) {
        return List.copyOf(EnumSet.range(Role.VIEWER, highest));
    }

    static String[] toColumn(Collection<Role> roles) {
        return roles.stream().sorted().map(Role::name).toArray(String[]::new);
    }

    static List<Role> fromRow(ResultSet row) throws SQLException {
        return Stream.of((Object[]) row.getArray("roles").getArray())
                .map(name -> Role.valueOf(name.toString()))
                .toList();
    }
}
