package dev.nuthatch.bundle.record;

import dev.nuthatch.bundle.plan.ComponentGraph;
import dev.nuthatch.bundle.plan.StylePlan;
import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.source.SourceTree;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells whether a component changed between two versions. Only sources count, never compiled output, so an upgrade of
 * Nuthatch changes no component's history.
 */
public final class Fingerprints {
    private static final Pattern CODE = Pattern.compile(".*\\.(vue|[cm]?[jt]sx?|css|s[ac]ss|less)");

    private final SourceTree source;
    private final Set<String> variants;
    private final Workspace workspace;
    private final ComponentGraph graph;
    private final StylePlan styles;

    public Fingerprints(
            SourceTree source, Library library, Workspace workspace, ComponentGraph graph, StylePlan styles) {
        this.source = source;
        this.variants = library.variants().keySet();
        this.workspace = workspace;
        this.graph = graph;
        this.styles = styles;
    }

    public String of(ComponentSource component) {
        ComponentGraph.Reach reach = graph.of(component);
        // Files of types leave no module behind, so the folder is read as well as the graph.
        Stream<String> folder = Stream.ofNullable(component.directory())
                .flatMap(directory -> source.tree().under(directory).keySet().stream()
                        .filter(path -> !SourceTree.isTestOrDemo(path.substring(directory.length()))))
                .filter(path -> CODE.matcher(path).matches()
                        && variants.stream().noneMatch(name -> path.contains("." + name + ".")));
        Stream<String> sheets = reach.sheets().stream()
                .flatMap(id -> styles.sources(id).stream())
                .filter(path -> graph.ownerOf(path).map(component::equals).orElse(true));
        Map<String, String> hashes = new TreeMap<>();
        Stream.of(folder, sheets, reach.modules().stream().map(Protocol.ScriptModule::id))
                .flatMap(paths -> paths)
                .filter(source::has)
                .forEach(path -> workspace.contentHash(path).ifPresent(hash -> hashes.put(path, hash)));
        return Hashes.ofValues(hashes);
    }
}
