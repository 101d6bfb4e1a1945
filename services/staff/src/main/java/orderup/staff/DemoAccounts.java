package orderup.staff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Set;
import java.util.UUID;
import orderup.runtime.Secrets;
import orderup.staff.credentials.Credentials;
import orderup.staff.credentials.Grant;
import orderup.staff.credentials.Kind;
import orderup.staff.credentials.Links;
import orderup.staff.people.Accounts;
import orderup.staff.people.NewAccount;
import orderup.staff.people.Profile;
import orderup.web.access.Role;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes people who need no password, for the demo and for tests. No route leads here. */
@Service
public class DemoAccounts {
    private final Accounts accounts;
    private final Credentials credentials;
    private final Links links;

    DemoAccounts(Accounts accounts, Credentials credentials, Links links) {
        this.accounts = accounts;
        this.credentials = credentials;
        this.links = links;
    }

    /** A person, whose token acts under their name and role and ends with their account. */
    public record Member(UUID id, String name, String token) {}

    /** An approved person. The last name may be empty. */
    @Transactional
    public Member hire(String restaurant, String firstName, String lastName, Role role) {
        Profile profile = Profile.named(firstName, lastName);
        String username = Profile.folded(firstName).replaceAll("\\W", "") + "." + Secrets.random(4);
        UUID id = accounts.add(new NewAccount(username, restaurant, profile, Set.of(role), true, null))
                .orElseThrow();
        var grant = new Grant(profile.name(), role, role == Role.ADMIN ? null : restaurant, null, profile.name(), id);
        return new Member(
                id, profile.name(), credentials.issue(Kind.TOKEN, grant).secret());
    }

    /**
     * A path that signs whoever opens it in as this person, for a day, and leads on to a page.
     *
     * @param page such as {@code /r/main/station}
     */
    public String signInLink(Member member, String page) {
        return links.make(member.id(), Links.Purpose.VISIT) + "?next=" + URLEncoder.encode(page, UTF_8);
    }
}
