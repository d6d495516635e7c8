package dev.nuthatch.common.library;

import dev.nuthatch.common.diagnostic.Diagnostic;
import java.util.List;

/**
 * A library, whatever its layout.
 *
 * @param pages in the order of the navigation
 */
public record Library(
        Manifest manifest,
        List<ComponentSource> components,
        List<PageSource> pages,
        CompileRules rules,
        SiteRules site,
        DemoRules demos,
        List<Diagnostic> warnings) {}
