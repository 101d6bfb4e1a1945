package orderup.staff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Set;
import java.util.UUID;
import orderup.runtime.Secrets;
import orderup.staff.accounts.Accounts;
import orderup.staff.accounts.NewAccount;
import orderup.staff.accounts.Profile;
import orderup.staff.credentials.AccountLinks;
import orderup.staff.credentials.CredentialKind;
import orderup.staff.credentials.Credentials;
import orderup.staff.credentials.TokenGrant;
import orderup.web.access.Role;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Creates people who need no password, for the demo and for tests. No HTTP route calls this class. */
@Service
public class DemoAccounts {
    private final Accounts accounts;
    private final Credentials credentials;
    private final AccountLinks links;

    DemoAccounts(Accounts accounts, Credentials credentials, AccountLinks links) {
        this.accounts = accounts;
        this.credentials = credentials;
        this.links = links;
    }

    /** A person and their token. The token has their name and role, and stops working when their account does. */
    public record Member(UUID id, String name, String token) {}

    /** Creates an approved person. The last name may be empty. */
    @Transactional
    public Member hire(String restaurant, String firstName, String lastName, Role role) {
        Profile profile = Profile.named(firstName, lastName);
        String username = Profile.searchKey(firstName).replaceAll("\\W", "") + "." + Secrets.random(4);
        UUID id = accounts.add(new NewAccount(username, restaurant, profile, Set.of(role), true, null))
                .orElseThrow();
        var grant =
                new TokenGrant(profile.name(), role, role == Role.ADMIN ? null : restaurant, null, profile.name(), id);
        return new Member(
                id,
                profile.name(),
                credentials.issue(CredentialKind.TOKEN, grant).secret());
    }

    /**
     * Returns a path that signs in whoever opens it as this person, and then redirects to a page. The path works for
     * one day.
     *
     * @param page such as {@code /r/main/station}
     */
    public String signInLink(Member member, String page) {
        return links.create(member.id(), AccountLinks.Purpose.VISIT) + "?next=" + URLEncoder.encode(page, UTF_8);
    }
}
