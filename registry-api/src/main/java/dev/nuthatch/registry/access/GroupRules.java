package dev.nuthatch.registry.access;

import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.web.Problem;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which of the identity provider's groups may do what. */
final class GroupRules {
    /** Every library, or everyone whom the provider signs in. */
    private static final String ALL = "*";

    record Rights(boolean admin, Set<String> writable, Set<String> readable) {
        boolean writes(String library) {
            return admin || writable.contains(ALL) || writable.contains(library);
        }

        boolean reads(String library) {
            return writes(library) || readable.contains(ALL) || readable.contains(library);
        }

        boolean allowAnything() {
            return admin || !writable.isEmpty() || !readable.isEmpty();
        }
    }

    private record Rule(String library, String group) {}

    private final List<Rule> admins;
    private final List<Rule> writers;
    private final List<Rule> readers;

    /** @throws IllegalArgumentException with the name of the setting that is wrong */
    GroupRules(List<String> admins, List<String> writers, List<String> readers) {
        this.admins = admins.stream().map(group -> new Rule(ALL, group.strip())).toList();
        this.writers = writers.stream().map(text -> rule("WRITERS", text)).toList();
        this.readers = readers.stream().map(text -> rule("READERS", text)).toList();
    }

    boolean isEmpty() {
        return all().findAny().isEmpty();
    }

    /** Those of a user's groups that some rule names. The others are of no use, and can be hundreds. */
    List<String> named(Collection<String> groups) {
        return all().map(Rule::group).filter(groups::contains).distinct().toList();
    }

    Rights rightsOf(Collection<String> groups) {
        return new Rights(!libraries(admins, groups).isEmpty(), libraries(writers, groups), libraries(readers, groups));
    }

    private Stream<Rule> all() {
        return Stream.of(admins, writers, readers).flatMap(List::stream);
    }

    private static Set<String> libraries(List<Rule> rules, Collection<String> groups) {
        return rules.stream()
                .filter(rule -> rule.group.equals(ALL) || groups.contains(rule.group))
                .map(Rule::library)
                .collect(Collectors.toSet());
    }

    /** The library comes first because its name has no equals sign, whereas a group's may. */
    private static Rule rule(String setting, String text) {
        String[] parts = text.strip().split("\\s*=\\s*", 2);
        String mistake = "NUTHATCH_OIDC_" + setting + " has '" + text + "'. ";
        if (parts.length < 2 || parts[1].isEmpty()) {
            throw new IllegalArgumentException(mistake + "Write LIBRARY=GROUP, or *=GROUP for every library");
        }
        try {
            return new Rule(parts[0].equals(ALL) ? ALL : Libraries.validName(parts[0]), parts[1]);
        } catch (Problem badName) {
            throw new IllegalArgumentException(mistake + badName.getMessage(), badName);
        }
    }
}
