package orderup.staff.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import orderup.staff.accounts.Accounts;
import orderup.staff.accounts.Person;
import orderup.staff.accounts.Profile;
import org.jspecify.annotations.Nullable;

/** Matches the entries of a file to existing people, so that a second import adds nobody twice. */
final class RosterMatcher {
    private final List<NumberedEntry> entries;
    private final Set<Person> unmatched;
    private final Map<NumberedEntry, Person> matched = new HashMap<>();

    private RosterMatcher(List<NumberedEntry> entries, List<Person> people) {
        this.entries = entries;
        this.unmatched = new LinkedHashSet<>(people);
    }

    /** Tries the most exact keys first, so that people with the same name are each matched to their own account. */
    static Map<NumberedEntry, Person> match(List<NumberedEntry> entries, List<Person> people) {
        var matcher = new RosterMatcher(entries, people);
        matcher.matchBy(entry -> Arrays.asList(entry.profile(), entry.roles(), entry.enabled()));
        matcher.matchBy(entry -> Arrays.asList(name(entry), email(entry)));
        matcher.matchBy(RosterMatcher::email);
        matcher.matchBy(RosterMatcher::name);
        return matcher.matched;
    }

    private void matchBy(Function<RosterEntry, @Nullable Object> keyOf) {
        Map<Object, List<Person>> byKey = new HashMap<>();
        for (Person person : unmatched) {
            Object key = keyOf.apply(RosterEntry.of(person));
            if (key != null) {
                byKey.computeIfAbsent(key, any -> new ArrayList<>()).add(person);
            }
        }
        for (NumberedEntry numbered : entries) {
            List<Person> candidates = matched.containsKey(numbered) ? null : byKey.get(keyOf.apply(numbered.entry()));
            if (candidates != null) {
                candidates.stream()
                        .filter(person -> !emailsDiffer(numbered.entry(), person))
                        .findFirst()
                        .ifPresent(person -> {
                            matched.put(numbered, person);
                            candidates.remove(person);
                            unmatched.remove(person);
                        });
            }
        }
    }

    /** Two people with the same name and different emails are different people. */
    private static boolean emailsDiffer(RosterEntry entry, Person person) {
        String given = email(entry);
        String known = person.profile().email();
        return given != null && known != null && !given.equals(Accounts.normalizeUsername(known));
    }

    static String name(RosterEntry entry) {
        return Profile.searchKey(entry.profile().name());
    }

    static @Nullable String email(RosterEntry entry) {
        String email = entry.profile().email();
        return email == null ? null : Accounts.normalizeUsername(email);
    }
}
