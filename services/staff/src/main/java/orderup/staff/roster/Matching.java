package orderup.staff.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import orderup.staff.people.Accounts;
import orderup.staff.people.Person;
import orderup.staff.people.Profile;
import orderup.staff.roster.RosterFiles.Numbered;
import org.jspecify.annotations.Nullable;

/** Finds which of a file's entries are people who are there already, so that a second import adds nobody twice. */
final class Matching {
    private final List<Numbered> entries;
    private final Set<Person> unmatched;
    private final Map<Numbered, Person> matched = new HashMap<>();

    private Matching(List<Numbered> entries, List<Person> people) {
        this.entries = entries;
        this.unmatched = new LinkedHashSet<>(people);
    }

    /** The surest signs come first, so that namesakes each find their own account. */
    static Map<Numbered, Person> of(List<Numbered> entries, List<Person> people) {
        var matching = new Matching(entries, people);
        matching.by(entry -> Arrays.asList(entry.profile(), entry.roles(), entry.enabled()));
        matching.by(entry -> Arrays.asList(name(entry), email(entry)));
        matching.by(Matching::email);
        matching.by(Matching::name);
        return matching.matched;
    }

    private void by(Function<RosterEntry, @Nullable Object> sign) {
        Map<Object, List<Person>> bySign = new HashMap<>();
        for (Person person : unmatched) {
            Object key = sign.apply(RosterEntry.of(person));
            if (key != null) {
                bySign.computeIfAbsent(key, any -> new ArrayList<>()).add(person);
            }
        }
        for (Numbered numbered : entries) {
            List<Person> candidates = matched.containsKey(numbered) ? null : bySign.get(sign.apply(numbered.entry()));
            if (candidates != null) {
                candidates.stream()
                        .filter(person -> !differ(numbered.entry(), person))
                        .findFirst()
                        .ifPresent(person -> {
                            matched.put(numbered, person);
                            candidates.remove(person);
                            unmatched.remove(person);
                        });
            }
        }
    }

    /** Namesakes with two addresses are two people. */
    private static boolean differ(RosterEntry entry, Person person) {
        String given = email(entry);
        String known = person.profile().email();
        return given != null && known != null && !given.equals(Accounts.username(known));
    }

    static String name(RosterEntry entry) {
        return Profile.folded(entry.profile().name());
    }

    static @Nullable String email(RosterEntry entry) {
        String email = entry.profile().email();
        return email == null ? null : Accounts.username(email);
    }
}
