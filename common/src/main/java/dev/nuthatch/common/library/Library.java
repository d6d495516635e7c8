package dev.nuthatch.common.library;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.Map;

/**
 * A library, whatever its layout.
 *
 * @param pages in the order of the navigation
 * @param variants further packages from the same sources, by the suffix of their names
 */
public record Library(
        Manifest manifest,
        List<ComponentSource> components,
        List<PageSource> pages,
        CompileRules rules,
        PackageRules packaging,
        SiteRules site,
        DemoRules demos,
        Map<String, Library> variants,
        List<Diagnostic> warnings) {

    public Library withSources(Manifest changed, CompileRules changedRules) {
        return new Library(changed, components, pages, changedRules, packaging, site, demos, variants, warnings);
    }

    public Library withPages(List<PageSource> changed, List<Diagnostic> allWarnings) {
        return new Library(manifest, components, changed, rules, packaging, site, demos, variants, allWarnings);
    }

    public Library withSite(SiteRules changed) {
        return new Library(manifest, components, pages, rules, packaging, changed, demos, variants, warnings);
    }

    /** The folder that holds the components: that of the library's own entry, or the one above their folders. */
    public String sourceFolder() {
        return TreePaths.parent(packaging
                .authored()
                .map(Entry.Authored::module)
                .orElseGet(() -> components.get(0).home()));
    }

    public Library withComponents(List<ComponentSource> changed) {
        return new Library(manifest, changed, pages, rules, packaging, site, demos, variants, warnings);
    }
}
