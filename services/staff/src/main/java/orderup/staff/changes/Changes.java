package orderup.staff.changes;

import java.util.Arrays;
import java.util.UUID;
import orderup.web.ResultPage;
import orderup.web.access.Caller;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Written in the transaction of the change itself. Names are copied, so a line outlives those whom it names. */
@Repository
public class Changes {
    private final JdbcClient db;

    Changes(JdbcClient db) {
        this.db = db;
    }

    /** The account, group, token or device that a change is about. */
    public record Subject(UUID id, String name, @Nullable String restaurant) {}

    /** Records what the present caller did. */
    public void add(Subject subject, String action, String detail) {
        Caller caller = Caller.current().orElseThrow();
        add(caller.id(), caller.name(), subject, action, detail);
    }

    /** Records what somebody did with a link, a code or the registration form, whoever else is signed in there. */
    public void addOwn(Subject subject, String action, String detail) {
        add(null, subject.name(), subject, action, detail);
    }

    private void add(@Nullable String actorId, String actor, Subject subject, String action, String detail) {
        db.sql("""
                INSERT INTO staff.changes (restaurant, actor_id, actor, action, subject_id, subject, detail)
                VALUES (?, ?, ?, ?, ?, ?, ?)
                """)
                .params(Arrays.asList(
                        subject.restaurant(),
                        actorId,
                        actor,
                        action,
                        subject.id().toString(),
                        subject.name(),
                        detail))
                .update();
    }

    /** The newest first. An admin also sees what concerns no one restaurant. */
    ResultPage<Change> page(Caller caller, @Nullable String restaurant, @Nullable Long before, int limit) {
        return ResultPage.of(
                limit,
                most -> db.sql("""
                        SELECT * FROM staff.changes
                        WHERE (:restaurant::text IS NULL OR restaurant = :restaurant OR (:admin AND restaurant IS NULL))
                          AND id < :before
                        ORDER BY id DESC LIMIT :most
                        """)
                        .param("restaurant", restaurant)
                        .param("admin", caller.role() == Role.ADMIN)
                        .param("before", before == null ? Long.MAX_VALUE : before)
                        .param("most", most)
                        .query(Change.class)
                        .list(),
                change -> Long.toString(change.id()));
    }
}
