package orderup.staff.tokens;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import orderup.runtime.db.SqlTimes;
import orderup.staff.Line;
import orderup.staff.Objections;
import orderup.staff.Scope;
import orderup.staff.changes.Changes;
import orderup.staff.credentials.Credentials;
import orderup.staff.credentials.Grant;
import orderup.staff.credentials.Kind;
import orderup.staff.people.Roles;
import orderup.web.ResultPage;
import orderup.web.access.Caller;
import orderup.web.access.Role;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes, lists and revokes tokens. A paired device is listed and revoked as one of them. */
@Service
class Tokens {
    private static final int MOST = 10_000;
    private static final String SELECT = """
            SELECT id, name, role, restaurant, station, kind = 'DEVICE' AS device, made_by, created_at, used_at,
                EXISTS (SELECT FROM staff.callers WHERE credential = c.id) AS active
            FROM staff.credentials c WHERE kind IN ('TOKEN', 'DEVICE')
            """;

    private final JdbcClient db;
    private final Credentials credentials;
    private final Changes changes;
    private final Objections objections;
    private final Scope scope;

    Tokens(JdbcClient db, Credentials credentials, Changes changes, Objections objections, Scope scope) {
        this.db = db;
        this.credentials = credentials;
        this.changes = changes;
        this.objections = objections;
        this.scope = scope;
    }

    /** @param restaurant the caller's own if left out; an admin's token has none */
    record NewToken(
            @NotBlank(message = "{objection.required}") @Line
            String name,

            @NotNull(message = "{objection.required}") Role role,
            @Nullable String restaurant) {}

    record IssuedToken(UUID id, String token) {}

    @Transactional
    IssuedToken make(Caller caller, NewToken wanted) {
        String restaurant = wanted.role() == Role.ADMIN ? null : scope.one(caller, wanted.restaurant());
        objections.check(wanted);
        objections.checkGrant(caller, List.of(wanted.role()));
        checkRoom(restaurant);
        String name = wanted.name().strip();
        UUID maker = credentials.accountOf(caller).orElse(null);
        Credentials.Issued issued =
                credentials.issue(Kind.TOKEN, new Grant(name, wanted.role(), restaurant, null, caller.name(), maker));
        changes.add(
                new Changes.Subject(issued.id(), name, restaurant), "token-made", Roles.words(List.of(wanted.role())));
        return new IssuedToken(issued.id(), issued.secret());
    }

    void checkRoom(@Nullable String restaurant) {
        int count = db.sql("""
                SELECT count(*) FROM staff.credentials
                WHERE kind IN ('TOKEN', 'DEVICE') AND restaurant IS NOT DISTINCT FROM ?
                """).param(restaurant).query(Integer.class).single();
        if (count >= MOST) {
            throw objections.toRequest(409, "too-many", MOST);
        }
    }

    /** The newest first. An admin also sees the admins' tokens. */
    ResultPage<Token> page(Caller caller, @Nullable String restaurant, @Nullable Instant before, int limit) {
        return ResultPage.of(
                limit,
                most -> db.sql(SELECT + """
                        AND (:restaurant::text IS NULL OR restaurant = :restaurant OR (:admin AND restaurant IS NULL))
                        AND (:before::timestamptz IS NULL OR created_at < :before)
                        ORDER BY created_at DESC LIMIT :most
                        """)
                        .param("restaurant", restaurant)
                        .param("admin", caller.role() == Role.ADMIN)
                        .param("before", before == null ? null : SqlTimes.sql(before))
                        .param("most", most)
                        .query(Token.class)
                        .list(),
                token -> token.createdAt().toString());
    }

    @Transactional
    void revoke(Caller caller, UUID id) {
        Token token = db.sql(SELECT + "AND id = ?")
                .param(id)
                .query(Token.class)
                .optional()
                .filter(found -> caller.role() == Role.ADMIN || Objects.equals(found.restaurant(), caller.restaurant()))
                .orElseThrow(() -> HttpRefusal.notFound("There is no such token."));
        credentials.end(id);
        changes.add(
                new Changes.Subject(id, token.name(), token.restaurant()),
                token.device() ? "unpaired" : "token-revoked",
                "");
    }
}
