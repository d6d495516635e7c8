package dev.nuthatch.docs.library;

import dev.nuthatch.common.docs.DocsFiles;
import dev.nuthatch.common.library.DocsFolders;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PageRoutes;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.LfsPointer;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.page.Surroundings;
import dev.nuthatch.layout.DumiDemos;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The pages and files of one library, as its pages see them. */
final class LibrarySurroundings implements Surroundings {
    private final SourceTree source;
    private final TagMeanings tags;
    private final Map<String, String> stories;
    private final @Nullable String groupFolder;
    private final @Nullable String dumiBlocks;
    private final DocsFolders docs;
    private final PageRoutes routes;
    private final GeneratedPages generated;
    private final Map<String, String> folders = new HashMap<>();

    LibrarySurroundings(SourceTree source, Library library) {
        this.source = source;
        this.tags = new TagMeanings(source, library);
        this.stories = new StoryPages(source, library).byPageFile();
        this.groupFolder = library.demos().groupFolder();
        this.dumiBlocks = DumiDemos.of(source, library)
                .map(dumi -> dumi.runsEveryBlock() ? "all" : "marked")
                .orElse(null);
        this.docs = library.site().docs();
        this.routes = new PageRoutes(library.pages(), docs);
        this.generated = new GeneratedPages(library);
        library.components().forEach(component -> folders.put(component.slug(), component.home()));
        for (PageSource page : library.pages()) {
            if (page.kind() == PageSource.Kind.COMPONENT) {
                page.files().values().forEach(file -> folders.put(page.name(), TreePaths.parent(file)));
            }
        }
    }

    @Override
    public Optional<String> ask(Question question, String subject) {
        return Optional.ofNullable(
                switch (question) {
                    case PAGE_OF_FILE ->
                        routes.ofPath(subject)
                                .or(() -> generated.ofPath(subject))
                                .map(TreePaths::toUrl)
                                .orElse(null);
                    case PAGE_NAMED ->
                        routes.named(subject)
                                .or(() -> generated.named(subject))
                                .map(TreePaths::toUrl)
                                .orElse(null);
                    case FILE_AT_URL ->
                        docs.pathsAt(subject).stream()
                                .filter(source::has)
                                .findFirst()
                                .orElse(null);
                    case FILE_URL ->
                        source.has(subject) ? "../" + DocsFiles.FILES + "/" + TreePaths.toUrl(subject) : null;
                    case DEMO_FOLDER -> demoFolder(subject.split(" ", 2));
                    case DOCS_FOLDER -> docs.source();
                    case TAG -> tags.of(subject).toAnswer();
                    case DEMOS_NAMED -> String.join("\n", tags.demosNamed(subject));
                    case STORIES -> stories.get(subject);
                    case ADDED_HEADINGS -> generated.headingsFor(subject);
                    case DUMI_BLOCKS -> dumiBlocks;
                    case FILE_HASH -> source.tree().files().get(subject);
                });
    }

    private @Nullable String demoFolder(String[] componentAndGroup) {
        if (componentAndGroup.length > 1 && groupFolder != null) {
            return groupFolder.formatted(componentAndGroup[1], componentAndGroup[0]);
        }
        return folders.containsKey(componentAndGroup[0]) ? folders.get(componentAndGroup[0]) + "/demo" : null;
    }

    @Override
    public DecodedText read(String path) {
        return source.decode(path);
    }

    @Override
    public boolean isLfsPointer(String path) {
        return LfsPointer.matches(source.bytes(path));
    }
}
