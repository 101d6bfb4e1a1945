package orderup.staff.people;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.web.access.Role;

/** Sets of roles, in a column and in words. */
public final class Roles {
    private Roles() {}

    /** Such as {@code cook, manager}, or {@code none}. */
    public static String words(Collection<Role> roles) {
        return roles.isEmpty()
                ? "none"
                : roles.stream()
                        .sorted()
                        .map(role -> role.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(", "));
    }

    /** The roles that a caller may give, lowest first. */
    public static List<Role> upTo(Role highest) {
        return List.copyOf(EnumSet.range(Role.VIEWER, highest));
    }

    static String[] column(Collection<Role> roles) {
        return roles.stream().sorted().map(Role::name).toArray(String[]::new);
    }

    static List<Role> of(ResultSet row) throws SQLException {
        return Stream.of((Object[]) row.getArray("roles").getArray())
                .map(name -> Role.valueOf(name.toString()))
                .toList();
    }
}
