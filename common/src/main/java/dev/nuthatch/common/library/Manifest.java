package dev.nuthatch.common.library;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.semver4j.Semver;
import org.semver4j.range.RangeList;
import org.semver4j.range.RangeListFactory;

/** The {@code package.json} that describes what is published. */
public record Manifest(JsonFile file) {
    /** Stands for the version in what is compiled, so that the same sources need no compiling for another version. */
    public static final String VERSION_MARK = "0.0.0-nuthatch.mark";

    /** The sections that name packages, in the order in which they decide the range to install. */
    public static final List<String> SECTIONS =
            List.of("dependencies", "optionalDependencies", "devDependencies", "peerDependencies");

    private static final Pattern NAME = Pattern.compile("(@[a-z0-9][a-z0-9._-]*/)?[a-z0-9][a-z0-9._-]*");
    private static final String CODE = "invalid-manifest";
    private static final int LONGEST_NAME = 214;
    /** Of 2.0 to 2.7. Vue 2 gets no more releases. */
    private static final List<Integer> LAST_VUE2_PATCHES = List.of(8, 10, 6, 4, 4, 22, 14, 16);
    /** A field that exists only in memory. It stays through every edit of the manifest, and is never published. */
    private static final String CHOSEN_FRAMEWORK = "nuthatch:framework";

    public Manifest {
        JsonNode name = file.root().path("name");
        if (!name.isTextual() || !isName(name.asText())) {
            throw file.fault(
                    "/name",
                    CODE,
                    name.isMissingNode() ? "The package has no name" : name + " is not a valid npm package name",
                    "Give it a lower-case name, such as \"name\": \"@acme/ui\".");
        }
        for (String section : SECTIONS) {
            JsonNode packages = file.root().path(section);
            if (!packages.isMissingNode()
                    && !(packages.isObject() && packages.valueStream().allMatch(JsonNode::isTextual))) {
                throw file.fault(
                        "/" + section,
                        CODE,
                        section + " must map package names to version ranges",
                        "Write it as { \"vue\": \"^3.5.0\" }.");
            }
        }
    }

    public static boolean isName(String text) {
        return text.length() <= LONGEST_NAME && NAME.matcher(text).matches();
    }

    public static Manifest read(SourceTree source, String path) {
        if (!source.has(path)) {
            throw new LibraryException(
                    Diagnostic.error(CODE, "The library has no package.json")
                            .at(path, 1)
                            .withHint(
                                    "Add one, such as { \"name\": \"@acme/ui\", \"peerDependencies\": { \"vue\": \"^3.5.0\" } }."));
        }
        Manifest written = new Manifest(JsonFile.parse(path, source.text(path)));
        return new FrameworkChoice(source, written).settled().settledByLockfile(source);
    }

    /** Where only an open peer range names Vue, the locked version is the one that the library is developed with. */
    private Manifest settledByLockfile(SourceTree source) {
        boolean isOpen = sectionOf("vue").equals(Optional.of("peerDependencies"))
                && framework() == Framework.VUE3
                && admitsVue2(vueRange());
        return !isOpen
                ? this
                : LockedVersion.of(source, folder(), "vue")
                        .map(version -> new Manifest(file.edited(root ->
                                root.withObjectProperty("devDependencies").put("vue", version))))
                        .orElse(this);
    }

    public String folder() {
        return TreePaths.parent(file.path());
    }

    public String name() {
        return file.root().path("name").asText();
    }

    /** The name without its scope. */
    public String shortName() {
        return TreePaths.fileName(name());
    }

    public String description() {
        return file.root().path("description").asText("");
    }

    /** The version that the file states, if it is a valid one. A pushed build takes its own from the ref. */
    public Optional<String> version() {
        return Optional.ofNullable(Semver.parse(file.root().path("version").asText()))
                .map(Semver::getVersion);
    }

    /** Throws {@link LibraryException} if the file states no valid version. */
    public String requireVersion() {
        return version()
                .orElseThrow(() -> file.fault(
                        "/version",
                        CODE,
                        "The package has no valid version",
                        "Give it one, such as \"version\": \"1.0.0\"."));
    }

    /** Package names to ranges, from a section such as {@code dependencies}. */
    public Map<String, String> packages(String section) {
        return file.textFields("/" + section);
    }

    /** The first of {@link #SECTIONS} that names the package. */
    public Optional<String> sectionOf(String name) {
        return SECTIONS.stream()
                .filter(section -> file.root().path(section).has(name))
                .findFirst();
    }

    /** The range that {@link #sectionOf} gives the package. */
    public Optional<String> rangeOf(String name) {
        return sectionOf(name)
                .map(section -> file.root().path(section).path(name).asText());
    }

    /** The range of Vue that the library is written for. */
    public String vueRange() {
        return supportedRange(Framework.VUE3);
    }

    /** The range of its framework that the library is written for. */
    public String frameworkRange() {
        return supportedRange(framework());
    }

    private String supportedRange(Framework framework) {
        return Stream.of("peerDependencies", "dependencies", "devDependencies")
                .map(section -> packages(section).get(framework.packageName()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(framework.usualRange());
    }

    /** Whether apps that install the package are to have the other one: it is a peer or a dependency. */
    public boolean needs(String name) {
        return Stream.of("peerDependencies", "dependencies")
                .anyMatch(section -> file.root().path(section).has(name));
    }

    /** @param packageName that of the framework, which then holds whatever the manifest declares */
    Manifest withFramework(String packageName) {
        return new Manifest(file.edited(root -> root.put(CHOSEN_FRAMEWORK, packageName)));
    }

    /**
     * React if the package needs it and not Vue, unless {@link #read} found otherwise. A peer range that admits both
     * Vue 2 and Vue 3 is settled by the version that the library is developed with.
     */
    public Framework framework() {
        JsonNode chosen = file.root().path(CHOSEN_FRAMEWORK);
        if (chosen.isTextual()
                ? chosen.asText().equals(Framework.REACT.packageName())
                : needs("react") && !needs("vue") && !needs("vue-demi")) {
            return Framework.REACT;
        }
        String range = vueRange();
        String developedWith = packages("devDependencies").getOrDefault("vue", range);
        // This is asked for each component on every push, and parsing a range is slow, so that comes last.
        return isOnlyVue2(range) || (isOnlyVue2(developedWith) && admitsVue2(range)) ? Framework.VUE2 : Framework.VUE3;
    }

    /** The range of Vue to build with. */
    public String vueRangeToInstall() {
        return rangeOf("vue").orElseGet(this::vueRange);
    }

    /** The range of its framework to build with. */
    public String frameworkRangeToInstall() {
        return rangeOf(framework().packageName()).orElseGet(this::frameworkRange);
    }

    /** Whether apps may have a React whose JSX runtime an ES module cannot import: before 18, it has no exports map. */
    public boolean admitsReactBefore18() {
        return framework() == Framework.REACT
                && Stream.of("16.8.6", "16.14.0", "17.0.0", "17.0.2")
                        .anyMatch(version -> new Semver(version).satisfies(frameworkRange()));
    }

    /** The lowest version of Vue that the apps of a Vue 2 library may have. */
    public Optional<String> oldestVue2() {
        if (framework() != Framework.VUE2) {
            return Optional.empty();
        }
        RangeList range = RangeListFactory.create(vueRange());
        return IntStream.range(0, LAST_VUE2_PATCHES.size())
                .boxed()
                .flatMap(minor -> IntStream.rangeClosed(0, LAST_VUE2_PATCHES.get(minor))
                        .mapToObj(patch -> "2." + minor + "." + patch))
                .filter(version -> range.isSatisfiedBy(new Semver(version)))
                .findFirst();
    }

    private static boolean admitsVue2(String range) {
        return Stream.of("2.6.14", "2.7.16").anyMatch(version -> new Semver(version).satisfies(range));
    }

    private static boolean isOnlyVue2(String range) {
        return Pattern.compile("(^|[\\s^~=v])2(\\.|\\s|$)").matcher(range).find()
                && Stream.of("3.0.0", "3.2.47", "3.5.99").noneMatch(version -> new Semver(version).satisfies(range))
                && !Pattern.compile("\\|\\|\\s*[\\^~>=v]*\\s*3").matcher(range).find();
    }
}
