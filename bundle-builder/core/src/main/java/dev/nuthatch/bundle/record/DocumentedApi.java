package dev.nuthatch.bundle.record;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.text.Names;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the docs say of each component. The default locale's words come first. */
public final class DocumentedApi {
    /** For a package with no pages. */
    public static final DocumentedApi NONE = new DocumentedApi();

    private final @Nullable SiteIndex site;
    private final Map<String, List<ApiTable>> byComponent;

    private DocumentedApi() {
        this.site = null;
        this.byComponent = Map.of();
    }

    /** For a {@code variant} of the library, its own pages come before the library's. */
    public DocumentedApi(BlobStore blobs, Tree docs, boolean variant) {
        SiteIndex index = blobs.getJson(docs.hashOf(DocsFiles.SITE), SiteIndex.class);
        this.site = index;
        this.byComponent = Arrays.stream(blobs.getJson(docs.hashOf(DocsFiles.API), ApiTable[].class))
                .filter(table -> variant || !table.variant())
                .sorted(Comparator.comparing((ApiTable table) -> !table.variant())
                        .thenComparing(ApiTable::doubtful)
                        .thenComparing(table -> !table.locale().equals(index.defaultLocale())))
                .collect(Collectors.groupingBy(ApiTable::component));
    }

    List<ApiTable> tables(Component component, ApiTable.Kind kind) {
        // In the sources of a given package, a component is known only by its folder.
        String ofFolder = Names.pascal(component.folder());
        return Stream.of(component.name(), ofFolder)
                .map(name -> byComponent.getOrDefault(name, List.of()))
                .filter(found -> !found.isEmpty())
                .limit(1)
                .flatMap(List::stream)
                .filter(table -> table.kind() == kind)
                .toList();
    }

    /** By folded name. */
    Map<String, ApiTable.Row> rows(Component component, ApiTable.Kind kind) {
        Map<String, ApiTable.Row> rows = new LinkedHashMap<>();
        tables(component, kind)
                .forEach(table -> table.rows()
                        .forEach(row -> rows.merge(
                                Names.folded(row.name()),
                                row,
                                (first, later) -> first.description().isEmpty() ? later : first)));
        return rows;
    }

    Optional<SiteIndex.Translation> page(Component component) {
        SiteIndex index = site;
        return index == null
                ? Optional.empty()
                : index.page(component.folder())
                        .filter(page -> page.kind() == PageSource.Kind.COMPONENT)
                        .map(page -> index.translation(page, index.defaultLocale()));
    }
}
