package dev.nuthatch.registry.source;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.layout.Layouts;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionRow;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the commits that changed a component. Its library's layout says which files are its own. */
@Singleton
public class ComponentCommits {
    private static final int MOST_IN_A_RELEASE = 30;

    private record Key(long library, @Nullable String commit) {}

    private final Git git;
    private final Sources sources;
    private final Cache<Key, Map<String, List<String>>> paths = Sources.recent(200);

    ComponentCommits(Git git, Sources sources) {
        this.git = git;
        this.sources = sources;
    }

    /**
     * Those since the release before. Empty if git or the component's files are not known.
     *
     * @param newest the last release that changed the component
     */
    public Optional<GitLog.Range> in(
            LibraryRow library, @Nullable VersionRow before, VersionRow release, VersionRow newest, String export) {
        // Reading a layout takes far longer than reading commits, so an older one is read only if the files have moved.
        List<String> own = pathsAt(library, newest).getOrDefault(export, List.of());
        if (own.isEmpty() || !git.hasPath(library, release, own.get(0))) {
            own = pathsAt(library, release).getOrDefault(export, List.of());
        }
        return own.isEmpty()
                ? Optional.empty()
                : git.commits(library, before, release, new GitLog.Scope(own, true), MOST_IN_A_RELEASE);
    }

    private Map<String, List<String>> pathsAt(LibraryRow library, VersionRow version) {
        return requireNonNull(paths.get(
                new Key(library.id, version.commitId),
                key -> pathsIn(sources.of(library, version).commit())));
    }

    /** By export, its folder or its main file, and then its other files. */
    static Map<String, List<String>> pathsIn(SourceTree source) {
        List<ComponentSource> all;
        try {
            all = Layouts.read(source).components();
        } catch (LibraryException builtByItsAuthors) {
            return Map.of();
        }
        return all.stream()
                .collect(Collectors.toMap(
                        ComponentSource::name,
                        component -> Stream.concat(home(component, all, source), component.sheets().stream())
                                .filter(TreePaths::isPlain)
                                .distinct()
                                .toList()));
    }

    /** Its folder, if no other component is defined in that. Else its module and the files beside it of the same name. */
    private static Stream<String> home(ComponentSource component, List<ComponentSource> all, SourceTree source) {
        if (component.directory() != null) {
            return Stream.of(component.directory());
        }
        String module = component.definition().module();
        String folder = TreePaths.parent(module);
        boolean shared = folder.isEmpty()
                || all.stream()
                        .map(other -> other.definition().module())
                        .anyMatch(other -> !other.equals(module) && other.startsWith(folder + "/"));
        String stem = TreePaths.withoutExtension(module) + ".";
        return shared
                ? Stream.concat(
                        Stream.of(module),
                        source.filesIn(folder).stream()
                                .filter(file -> file.startsWith(stem)
                                        && !SourceTree.isTestOrDemo(file.substring(stem.length() - 1))))
                : Stream.of(folder);
    }
}
