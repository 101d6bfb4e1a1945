package orderup.staff.roster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.contracts.format.Format;
import orderup.spreadsheets.BadFileException;
import orderup.staff.Objection;
import orderup.staff.Objections;
import orderup.staff.people.Accounts;
import orderup.staff.people.Person;
import orderup.staff.people.PersonChange;
import orderup.staff.people.Profile;
import orderup.staff.people.Roles;
import orderup.staff.people.Staff;
import orderup.staff.roster.RosterFiles.Numbered;
import orderup.web.access.Caller;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Takes a restaurant's people out to a file, and in from one: all of them, or none. */
@Service
class Rosters {
    private static final int MOST_FAULTS = 20;

    private final Accounts accounts;
    private final Staff staff;
    private final Objections objections;

    Rosters(Accounts accounts, Staff staff, Objections objections) {
        this.accounts = accounts;
        this.staff = staff;
        this.objections = objections;
    }

    record Imported(List<Staff.Invitation> added, int updated, int unchanged) {}

    /** Everyone who has been approved. */
    byte[] export(String restaurant, Format format) throws IOException {
        var file = new ByteArrayOutputStream();
        format.write(accounts.of(restaurant, true).stream().map(RosterEntry::of).iterator(), RosterEntry.class, file);
        return file.toByteArray();
    }

    @Transactional
    Imported take(Caller caller, String restaurant, List<Numbered> entries) {
        accounts.lock();
        Map<Numbered, Person> known = Matching.of(entries, accounts.of(restaurant, true));
        Map<List<String>, Integer> firstRows = new HashMap<>();
        List<Staff.Invitation> added = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        int updated = 0;
        int status = 400;
        for (Numbered numbered : entries) {
            Person person = known.get(numbered);
            try {
                Integer first = firstRow(numbered, firstRows);
                if (person != null) {
                    updated += update(caller, person, numbered.entry()) ? 1 : 0;
                } else if (first != null) {
                    throw objections.toRequest(400, "repeated", first);
                } else {
                    added.add(add(caller, restaurant, numbered.entry()));
                }
            } catch (Objection e) {
                status = Math.max(status, e.status());
                faults.add(objections.word("row", numbered.row(), e.getMessage().replaceAll("\\.$", "")));
                if (faults.size() == MOST_FAULTS) {
                    break;
                }
            }
        }
        if (!faults.isEmpty()) {
            throw objections.toRequest(status, "rows", String.join(" ", faults));
        }
        return new Imported(added, updated, entries.size() - added.size() - updated);
    }

    /** The earlier row with this name and email, if any. Without an email, namesakes are taken for two people. */
    private static @Nullable Integer firstRow(Numbered numbered, Map<List<String>, Integer> firstRows) {
        String email = Matching.email(numbered.entry());
        return email == null
                ? null
                : firstRows.putIfAbsent(List.of(Matching.name(numbered.entry()), email), numbered.row());
    }

    private Staff.Invitation add(Caller caller, String restaurant, RosterEntry entry) {
        Staff.Invitation invitation =
                staff.add(caller, restaurant, entry.profile(), roles(entry).orElse(Set.of(Role.VIEWER)));
        if (Boolean.FALSE.equals(entry.enabled())) {
            staff.change(caller, invitation.id(), PersonChange.of(null, null, false));
            return new Staff.Invitation(invitation.id(), invitation.name(), invitation.username(), null);
        }
        return invitation;
    }

    private boolean update(Caller caller, Person person, RosterEntry entry) {
        Profile profile = entry.over(person.profile());
        Set<Role> had = Set.copyOf(person.roles());
        Set<Role> roles = roles(entry).orElse(had);
        boolean enabled = Objects.requireNonNullElse(entry.enabled(), person.enabled());
        boolean differs = !profile.equals(person.profile()) || !roles.equals(had) || enabled != person.enabled();
        if (differs) {
            staff.change(caller, person.id(), PersonChange.of(profile, roles, enabled));
        }
        return differs;
    }

    private Optional<Set<Role>> roles(RosterEntry entry) {
        if (entry.roles() == null || entry.roles().isBlank()) {
            return Optional.empty();
        }
        return Optional.of(Pattern.compile("[\\s,;/|]+")
                .splitAsStream(entry.roles())
                .filter(word -> !word.isEmpty() && !word.equalsIgnoreCase("none"))
                .map(word -> Stream.of(Role.values())
                        .filter(role -> role.name().equalsIgnoreCase(word))
                        .findFirst()
                        .orElseThrow(() -> objections.toField(
                                "roles " + BadFileException.quote(word),
                                "one-of",
                                Roles.words(List.of(Role.values())))))
                .collect(Collectors.toSet()));
    }
}
