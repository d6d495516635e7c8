package dev.nuthatch.bundle.workspace;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.library.Manifest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The packages that a library declares, and from where each may come. */
public final class Dependencies {
    private static final String NAME = "(@[\\w][\\w.-]*/)?[\\w][\\w.-]*";
    // A range, a tag, or an alias of another registry package. Whatever has a slash or a colon is a path or a URL.
    private static final Pattern FROM_REGISTRY = Pattern.compile(
            "(npm:" + NAME + "(@|$))?(?!\\.)(?!.*\\.(tgz|tar|tar\\.gz)$)[\\w .^~<>=|*+-]*", Pattern.CASE_INSENSITIVE);
    private static final List<String> SECTIONS =
            List.of("dependencies", "optionalDependencies", "devDependencies", "peerDependencies");

    /** Demos get a router whether or not the library has one, so it is always there. */
    private static final String ROUTER = "vue-router";

    private final Manifest manifest;

    public Dependencies(Manifest manifest) {
        this.manifest = manifest;
    }

    /** Every package that the library's code may import. */
    public Set<String> declared() {
        Set<String> declared = namesIn(SECTIONS);
        declared.add(ROUTER);
        return declared;
    }

    /** What an app installs along with the library, and so is not copied into its modules. */
    public Set<String> runtime() {
        return namesIn(List.of("dependencies", "optionalDependencies", "peerDependencies"));
    }

    /** What a page supplies itself, and so is not copied into the UMD file either. */
    public Set<String> peers() {
        Set<String> peers = namesIn(List.of("peerDependencies"));
        peers.add(ROUTER);
        return peers;
    }

    /** What demos must take from the same copy as the library. */
    public Set<String> sharedWithDemos() {
        Set<String> shared = runtime();
        shared.add(ROUTER);
        return shared;
    }

    /** What is installed for every build. The rest, mostly development tools, waits until some code imports it. */
    Set<String> alwaysInstalled() {
        Set<String> names = namesIn(List.of("dependencies"));
        names.add(ROUTER);
        return names;
    }

    /** Throws {@link LibraryException} for a package that is not to be had from a registry. */
    Map<String, String> ranges(Set<String> names) {
        Map<String, String> ranges = new TreeMap<>();
        for (String name : names) {
            String range = section(name)
                    .map(section -> manifest.packages(section).get(name))
                    .orElse(name.equals(ROUTER) ? "^4.0.0" : manifest.vueRange());
            if (!name.matches(NAME) || !FROM_REGISTRY.matcher(range).matches()) {
                throw new LibraryException(
                        locate(
                                name,
                                Diagnostic.error(
                                                "dependency-not-allowed",
                                                name + " comes from \"" + range + "\", not from the npm registry")
                                        .withHint(
                                                "Publish it to the registry and give a version range. Git, file and URL dependencies are not installed.")));
            }
            ranges.put(name, range);
        }
        return ranges;
    }

    Diagnostic locate(String name, Diagnostic diagnostic) {
        return manifest.file()
                .locate(
                        "/"
                                + section(name)
                                        .map(section -> section + "/" + name.replace("/", "~1"))
                                        .orElse("dependencies"),
                        diagnostic);
    }

    private Optional<String> section(String name) {
        return SECTIONS.stream()
                .filter(section -> manifest.packages(section).containsKey(name))
                .findFirst();
    }

    private Set<String> namesIn(List<String> sections) {
        Set<String> names = new TreeSet<>(Set.of("vue"));
        sections.forEach(section -> names.addAll(manifest.packages(section).keySet()));
        return names;
    }
}
