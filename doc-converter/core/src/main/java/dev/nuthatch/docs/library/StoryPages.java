package dev.nuthatch.docs.library;

import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.docs.ComponentPages;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.vue.StoryFile;
import dev.nuthatch.layout.DemoSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives each file of stories a page: that of its component, or else a new one. */
final class StoryPages {
    private static final Recent<Optional<StoryFile>> READ = new Recent<>(2000);

    private final SourceTree source;
    private final Library library;
    private final List<String> files;

    StoryPages(SourceTree source, Library library) {
        this.source = source;
        this.library = library;
        List<String> homes = Stream.of(
                        library.manifest().folder(), library.site().docs().source(), "stories")
                .map(folder -> folder.isEmpty() ? "" : folder + "/")
                .toList();
        List<String> all = source.tree().files().keySet().stream()
                .filter(path -> StoryFile.isOne(path) && homes.stream().anyMatch(path::startsWith))
                .toList();
        this.files = all.isEmpty() || DemoSettings.of(source).showsStories() ? all : List.of();
    }

    /** The library with a page for each file whose subject has none. That page's file is the one of stories. */
    Library withPages() {
        List<PageSource> pages = new ArrayList<>(library.pages());
        Map<String, String> byComponent = pagesByComponent();
        for (String file : files) {
            String name = pageOf(file, byComponent);
            if (pages.stream().noneMatch(page -> page.name().equals(name))) {
                String locale = library.site().defaultLocale();
                pages.add(new PageSource(
                        name,
                        PageSource.Kind.COMPONENT,
                        Map.of(locale, file),
                        Map.of(),
                        read(file)
                                .map(StoryFile::group)
                                .filter(group -> !group.isEmpty())
                                .map(group -> Map.of(locale, group))
                                .orElse(Map.of()),
                        true,
                        List.of()));
            }
        }
        return files.isEmpty() ? library : library.withPages(pages, library.warnings());
    }

    /** By the file of a page, in any locale: the files of its stories, one on a line. */
    Map<String, String> byPageFile() {
        Map<String, String> stories = new HashMap<>();
        Map<String, String> byComponent = pagesByComponent();
        for (String file : files) {
            String name = pageOf(file, byComponent);
            library.pages().stream()
                    .filter(page -> page.name().equals(name))
                    .flatMap(page -> page.files().values().stream().distinct())
                    .forEach(own -> stories.merge(own, file, (before, next) -> before + "\n" + next));
        }
        return stories;
    }

    private Map<String, String> pagesByComponent() {
        Map<String, String> pages = new HashMap<>();
        if (!files.isEmpty()) {
            ComponentPages.match(
                            library.pages().stream()
                                    .filter(page ->
                                            page.files().values().stream().noneMatch(StoryFile::isOne))
                                    .map(PageSource::name)
                                    .toList(),
                            library.components().stream()
                                    .map(ComponentSource::name)
                                    .toList())
                    .forEach((page, components) -> components.forEach(component -> pages.put(component, page)));
        }
        return pages;
    }

    /** A component is found by the file's name, or else by the name that the file gives as its subject. */
    private String pageOf(String file, Map<String, String> byComponent) {
        String stem = StoryFile.stemOf(file);
        String name = stem.equals("index") ? TreePaths.fileName(TreePaths.parent(file)) : stem;
        return named(name)
                .or(() -> read(file).map(StoryFile::component).flatMap(this::named))
                .map(component -> byComponent.getOrDefault(component.name(), component.slug()))
                .orElse(Names.kebab(name));
    }

    private Optional<ComponentSource> named(String name) {
        String folded = Names.folded(name);
        return library.components().stream()
                .filter(one -> folded.equals(Names.folded(one.name())) || folded.equals(Names.folded(one.slug())))
                .findFirst();
    }

    /** Converting the page reports a file that cannot be read. */
    private Optional<StoryFile> read(String file) {
        return READ.get(file + source.tree().hashOf(file), () -> {
            try {
                return Optional.of(StoryFile.read(file, source.text(file)));
            } catch (LibraryException unreadable) {
                return Optional.empty();
            }
        });
    }
}
