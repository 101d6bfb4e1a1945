package orderup.staff.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import orderup.runtime.Secrets;
import orderup.staff.Objection;
import orderup.staff.Objections;
import orderup.staff.changes.Changes;
import orderup.staff.credentials.Credentials;
import orderup.staff.credentials.Links;
import orderup.web.problems.HttpRefusal;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Sets passwords. A new one ends everything that the old one opened: sign-ins, links and the person's tokens. */
@Service
public class Passwords {
    /** BCrypt reads no further. */
    public static final int MOST_BYTES = 72;

    private static final int FEWEST_CHARACTERS = 8;

    private final Accounts accounts;
    private final Credentials credentials;
    private final Links links;
    private final Changes changes;
    private final Objections objections;
    private final PasswordEncoder encoder;

    Passwords(
            Accounts accounts,
            Credentials credentials,
            Links links,
            Changes changes,
            Objections objections,
            PasswordEncoder encoder) {
        this.accounts = accounts;
        this.credentials = credentials;
        this.links = links;
        this.changes = changes;
        this.objections = objections;
        this.encoder = encoder;
    }

    /** Why this cannot be a password, if it cannot. */
    Optional<String> faultOf(String password) {
        if (password.codePointCount(0, password.length()) < FEWEST_CHARACTERS) {
            return Optional.of(objections.word("password-short", FEWEST_CHARACTERS));
        }
        return password.getBytes(UTF_8).length > MOST_BYTES
                ? Optional.of(objections.word("password-long", MOST_BYTES))
                : Optional.empty();
    }

    /** For the signed-in person, who has shown that they know the present one. */
    @Transactional
    public void change(Person person, String password) {
        set(person, password);
        changes.add(person.subject(), "password-set", "");
    }

    /** Whose password a link sets, for as long as it works. */
    public Optional<Person> invitedBy(String secret) {
        return links.accountOf(secret, Links.Purpose.SET_PASSWORD).flatMap(accounts::find);
    }

    @Transactional
    public void setByLink(String secret, String password) {
        Person person = invitedBy(secret).orElseThrow(() -> HttpRefusal.notFound("This link has run out."));
        set(person, password);
        changes.addOwn(person.subject(), "password-set", "");
    }

    /** Gives an account a random password, and returns it. */
    @Transactional
    String reset(String username) {
        Person person = accounts.named(username)
                .orElseThrow(() -> HttpRefusal.notFound("There is no user '" + username + "'."));
        String password = Secrets.random(10);
        change(person, password);
        return password;
    }

    private void set(Person person, String password) {
        faultOf(password).ifPresent(fault -> {
            throw new Objection(400, Map.of("password", fault));
        });
        if (accounts.passwordHash(person.id())
                .filter(hash -> encoder.matches(password, hash))
                .isPresent()) {
            throw objections.toField("password", "password-same");
        }
        accounts.setPassword(person.id(), Objects.requireNonNull(encoder.encode(password)));
        credentials.endAllOf(person.id());
    }
}
