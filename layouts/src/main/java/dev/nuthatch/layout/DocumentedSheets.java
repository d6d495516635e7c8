package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The stylesheets of a package that its own docs tell users to import. A React manifest seldom names them. */
record DocumentedSheets(SourceTree source, Manifest manifest) {
    /** By their paths in the package. */
    List<String> inReadme() {
        return namedIn(Stream.of(manifest.folder(), "")
                .flatMap(folder -> source.filesIn(folder).stream())
                .filter(path -> PageName.withStem(path, "README", "").isPresent()));
    }

    List<String> inGuides(String folder) {
        return namedIn(Guides.visibleUnder(source, folder).filter(PageName::isMarkdown));
    }

    /** Whether users are given a stylesheet to import, by the manifest or the README. */
    boolean anyIsExpected() {
        return manifest.file().root().has("style")
                || manifest.file().root().path("exports").toString().contains(".css\"")
                || !inReadme().isEmpty();
    }

    private List<String> namedIn(Stream<String> pages) {
        Pattern imported = Pattern.compile("['\"]~?" + Pattern.quote(manifest.name()) + "/([\\w./-]+\\.css)['\"]");
        return pages.flatMap(page -> imported.matcher(textOf(page)).results())
                .map(found -> found.group(1))
                .filter(TreePaths::isPlain)
                .distinct()
                .sorted()
                .toList();
    }

    /** Converting such a page gives the cause. */
    private String textOf(String page) {
        try {
            return source.text(page);
        } catch (LibraryException notText) {
            return "";
        }
    }
}
