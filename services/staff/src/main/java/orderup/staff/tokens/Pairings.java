package orderup.staff.tokens;

import jakarta.validation.constraints.NotBlank;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import orderup.runtime.Digests;
import orderup.runtime.db.SqlTimes;
import orderup.staff.Line;
import orderup.staff.Objections;
import orderup.staff.Scope;
import orderup.staff.changes.Changes;
import orderup.staff.credentials.Credentials;
import orderup.staff.credentials.Grant;
import orderup.staff.credentials.Kind;
import orderup.web.access.Caller;
import orderup.web.access.Role;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Codes that a manager reads off one screen and types into a device. Each works once, and not for long. */
@Service
class Pairings {
    /** No 0, O, 1 or I. Eight of these are forty bits. */
    private static final String ALPHABET = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ";

    private static final SecureRandom RANDOM = new SecureRandom();

    private final JdbcClient db;
    private final Credentials credentials;
    private final Tokens tokens;
    private final Changes changes;
    private final Objections objections;
    private final Scope scope;

    Pairings(
            JdbcClient db,
            Credentials credentials,
            Tokens tokens,
            Changes changes,
            Objections objections,
            Scope scope) {
        this.db = db;
        this.credentials = credentials;
        this.tokens = tokens;
        this.changes = changes;
        this.objections = objections;
        this.scope = scope;
    }

    /** @param station left out for a display that only shows the boards */
    record NewPairing(
            @NotBlank(message = "{objection.required}") @Line
            String name,

            @Nullable String station,
            @Nullable String restaurant) {}

    record PairingCode(String code, Instant expiresAt) {}

    @Transactional
    PairingCode offer(Caller caller, NewPairing wanted) {
        String restaurant = scope.one(caller, wanted.restaurant());
        objections.check(wanted);
        tokens.checkRoom(restaurant);
        String name = wanted.name().strip();
        String station =
                wanted.station() == null || wanted.station().isEmpty() ? null : station(restaurant, wanted.station());
        String code = RANDOM.ints(8, 0, ALPHABET.length())
                .mapToObj(letter -> ALPHABET.substring(letter, letter + 1))
                .collect(Collectors.joining());
        Instant expiresAt = db.sql("""
                INSERT INTO staff.pairings (hash, name, restaurant, station, made_by, account, expires_at)
                VALUES (?, ?, ?, ?, ?, ?, date_trunc('second', now()) + interval '10 minutes') RETURNING expires_at
                """)
                .params(Arrays.asList(
                        Digests.sha256(code),
                        name,
                        restaurant,
                        station,
                        caller.name(),
                        credentials.accountOf(caller).orElse(null)))
                .query((row, n) -> SqlTimes.instant(row, "expires_at"))
                .single();
        changes.add(
                new Changes.Subject(UUID.randomUUID(), name, restaurant),
                "pairing-offered",
                Objects.toString(station, ""));
        return new PairingCode(code.substring(0, 4) + "-" + code.substring(4), expiresAt);
    }

    private String station(String restaurant, String named) {
        List<String> stations = scope.find(restaurant)
                .orElseThrow(() -> HttpRefusal.unavailable("The stations are not known while Kafka is away."))
                .stations();
        return stations.stream()
                .filter(named.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> objections.toField("station", "one-of", String.join(", ", stations)));
    }

    /** Uses a code up, and returns the secret for the device's cookie. The device outlasts whoever paired it. */
    @Transactional
    Optional<String> redeem(String typed) {
        String code = typed.toUpperCase(Locale.ROOT).replaceAll("[^0-9A-Z]", "");
        return db.sql("DELETE FROM staff.pairings WHERE hash = ? AND expires_at > now() RETURNING *")
                .param(Digests.sha256(code))
                .query((row, n) -> new Grant(
                        row.getString("name"),
                        row.getString("station") == null ? Role.VIEWER : Role.COOK,
                        row.getString("restaurant"),
                        row.getString("station"),
                        row.getString("made_by"),
                        null))
                .optional()
                .map(grant -> {
                    Credentials.Issued issued = credentials.issue(Kind.DEVICE, grant);
                    changes.addOwn(
                            new Changes.Subject(issued.id(), grant.name(), grant.restaurant()),
                            "paired",
                            Objects.toString(grant.station(), ""));
                    return issued.secret();
                });
    }
}
