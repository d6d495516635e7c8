package dev.nuthatch.bundle.workspace;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The packages that a library declares, and from where each may come. */
public final class Dependencies {
    static final String NAME = "(@[\\w][\\w.-]*/)?[\\w][\\w.-]*";

    // A range, a tag, or an alias of another registry package. Whatever has a slash or a colon is a path or a URL.
    private static final Pattern FROM_REGISTRY = Pattern.compile(
            "(npm:" + NAME + "(@|$))?(?!\\.)(?!.*\\.(tgz|tar|tar\\.gz)$)[\\w .^~<>=|*+-]*", Pattern.CASE_INSENSITIVE);

    private final Manifest manifest;
    private final Framework framework;
    private final List<String> hostPackages;

    private final Map<String, String> ofDocs;

    public Dependencies(Library library) {
        this(library, Map.of());
    }

    /** @param ofDocs the ranges of the packages that only demos may import */
    Dependencies(Library library, Map<String, String> ofDocs) {
        this.ofDocs = ofDocs;
        this.manifest = library.manifest();
        this.framework = manifest.framework();
        this.hostPackages = library.rules().hostPackages();
    }

    /** Every package that the library's code may import and that can be installed. */
    Set<String> declared() {
        Set<String> declared = namesIn(Manifest.SECTIONS);
        declared.addAll(framework.typePackages());
        declared.removeAll(hostPackages);
        return declared;
    }

    /** Those, and the docs' own. */
    Set<String> installable() {
        Set<String> names = declared();
        ofDocs.keySet().stream()
                .filter(name -> !name.equals(manifest.name()) && !hostPackages.contains(name))
                .forEach(names::add);
        return names;
    }

    /** Every section as written, which tells one state of the manifest from another. */
    List<Map<String, String>> declaredRanges() {
        return Manifest.SECTIONS.stream().map(manifest::packages).toList();
    }

    /** What an app has along with the library, and so is copied neither into its modules nor into a demo. */
    public Set<String> runtime() {
        Set<String> runtime = namesIn(List.of("dependencies", "optionalDependencies", "peerDependencies"));
        runtime.addAll(hostPackages);
        return runtime;
    }

    /** What the published manifest names of the library's own accord. The framework is always among it. */
    public Set<String> published() {
        Set<String> published = new TreeSet<>(Set.of(framework.packageName()));
        Stream.of("dependencies", "optionalDependencies", "peerDependencies")
                .forEach(section -> published.addAll(manifest.packages(section).keySet()));
        return published;
    }

    /** Whether the library's code may import the package. */
    public boolean isKnown(String name) {
        return hostPackages.contains(name) || namesIn(Manifest.SECTIONS).contains(name);
    }

    /** A copy of Vue's router or of React's renderer would not work with the app's, so it is always imported. */
    public boolean isCompanion(String name) {
        return name.equals(framework.companion());
    }

    /** The range for a package that the published files import and that is no dependency. */
    public String rangeAsPeer(String name) {
        return isCompanion(name) ? framework.companionPeerRange(manifest.frameworkRange()) : "*";
    }

    /** What is installed though the library does not declare it. */
    Set<String> added() {
        return alwaysInstalled().stream()
                .filter(name -> manifest.sectionOf(name).isEmpty())
                .collect(Collectors.toSet());
    }

    /** What a page supplies itself, and so is not copied into the UMD file either. */
    public Set<String> peers() {
        Set<String> peers = namesIn(List.of("peerDependencies"));
        peers.addAll(hostPackages);
        return peers;
    }

    /** What is installed for every build. The rest waits until some code imports it. */
    Set<String> alwaysInstalled() {
        Set<String> names = namesIn(List.of());
        names.addAll(framework.typePackages());
        return names;
    }

    /** Throws {@link LibraryException} if the package would make its users fetch from outside a registry. */
    void checkPublished() {
        ranges(manifest.packages("dependencies").keySet());
    }

    /** Throws {@link LibraryException} for a package that is not to be had from a registry. */
    Map<String, String> ranges(Set<String> names) {
        Map<String, String> ranges = new TreeMap<>();
        for (String request : names) {
            String name = isPeerRequest(request) ? request.substring(0, request.indexOf('@', 1)) : request;
            String range = isPeerRequest(request) ? request.substring(name.length() + 1) : rangeOf(name);
            if (!isInstallable(name, range)) {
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

    /** Whether the package is to be had from a registry. */
    public static boolean isInstallable(String name, String range) {
        return name.matches(NAME) && FROM_REGISTRY.matcher(range).matches();
    }

    /** Whether the worker asks for {@code name@range}: a dependency's peer, which the library does not declare. */
    static boolean isPeerRequest(String request) {
        return request.indexOf('@', 1) > 0;
    }

    private String rangeOf(String name) {
        // React's renderer must have React's version, which a wide peer range of its own would not give it.
        boolean followsFramework = framework == Framework.REACT
                && isCompanion(name)
                && manifest.sectionOf(name).equals(Optional.of("peerDependencies"));
        return manifest.rangeOf(name).filter(range -> !followsFramework).orElseGet(() -> rangeOfUndeclared(name));
    }

    private String rangeOfUndeclared(String name) {
        String range = manifest.frameworkRangeToInstall();
        if (name.equals(framework.packageName())) {
            return range;
        }
        if (framework.typePackages().contains(name)) {
            // Only their major versions follow the framework's.
            return range.replaceAll("(\\d+)\\.[\\w.*+-]+", "$1");
        }
        return isCompanion(name) ? framework.companionRange(range) : ofDocs.getOrDefault(name, "*");
    }

    Diagnostic locate(String name, Diagnostic diagnostic) {
        return manifest.file()
                .locate(
                        "/"
                                + manifest.sectionOf(name)
                                        .map(section -> section + "/" + name.replace("/", "~1"))
                                        .orElse("dependencies"),
                        diagnostic);
    }

    private Set<String> namesIn(List<String> sections) {
        Set<String> names = new TreeSet<>(Set.of(framework.packageName(), framework.companion()));
        sections.forEach(section -> names.addAll(manifest.packages(section).keySet()));
        return names;
    }
}
