package orderup.staff.people;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import orderup.staff.Line;
import orderup.staff.Objections;
import orderup.staff.changes.Changes;
import orderup.staff.credentials.Callers;
import orderup.web.access.Role;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Named sets of roles. A group's members hold its roles besides their own. */
@Service
class Groups {
    static final int MOST = 100;

    private final JdbcClient db;
    private final Callers callers;
    private final Changes changes;
    private final Objections objections;

    Groups(JdbcClient db, Callers callers, Changes changes, Objections objections) {
        this.db = db;
        this.callers = callers;
        this.changes = changes;
        this.objections = objections;
    }

    record Group(UUID id, String restaurant, String name, List<Role> roles, int members) {
        private Changes.Subject subject() {
            return new Changes.Subject(id, name, restaurant);
        }
    }

    record NewGroup(
            @NotBlank(message = Profile.REQUIRED) @Line String name,
            @NotEmpty(message = "{objection.no-role}") Set<@NotNull Role> roles) {}

    List<Group> of(@Nullable String restaurant) {
        return db.sql("""
                SELECT *, (SELECT count(*) FROM staff.members WHERE group_id = g.id) AS members
                FROM staff.groups g WHERE restaurant = ? ORDER BY name
                """)
                .param(restaurant)
                .query((row, n) -> new Group(
                        row.getObject("id", UUID.class),
                        row.getString("restaurant"),
                        row.getString("name"),
                        Roles.of(row),
                        row.getInt("members")))
                .list();
    }

    /** Makes the group of this name, or gives it these roles if it is there already. */
    @Transactional
    Group save(String restaurant, NewGroup wanted) {
        objections.check(wanted);
        if (wanted.roles().contains(Role.ADMIN)) {
            throw objections.toField("roles", "admin-group");
        }
        String name = wanted.name().strip();
        db.sql("""
                INSERT INTO staff.groups VALUES (gen_random_uuid(), ?, ?, ?::staff.role[])
                ON CONFLICT (restaurant, name) DO UPDATE SET roles = excluded.roles
                """).params(restaurant, name, Roles.column(wanted.roles())).update();
        List<Group> all = of(restaurant);
        if (all.size() > MOST) {
            throw objections.toRequest(409, "too-many", MOST);
        }
        Group group =
                all.stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
        changes.add(group.subject(), "group-saved", Roles.words(group.roles()));
        callers.changed();
        return group;
    }

    @Transactional
    void delete(String restaurant, UUID id) {
        Group group = of(restaurant).stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow(() -> HttpRefusal.notFound("There is no such group."));
        db.sql("DELETE FROM staff.groups WHERE id = ?").param(id).update();
        changes.add(group.subject(), "group-deleted", "");
        callers.changed();
    }

    /** Puts a person into just these groups, and returns their names. */
    List<String> enrol(Person person, Set<UUID> ids) {
        List<String> names = of(person.restaurant()).stream()
                .filter(group -> ids.contains(group.id()))
                .map(Group::name)
                .toList();
        if (names.size() < ids.size()) {
            throw objections.toField("groups", "unknown-group");
        }
        db.sql("DELETE FROM staff.members WHERE account = ?").param(person.id()).update();
        db.sql("INSERT INTO staff.members SELECT ?, unnest(?)")
                .params(person.id(), ids.toArray(UUID[]::new))
                .update();
        return names;
    }
}
