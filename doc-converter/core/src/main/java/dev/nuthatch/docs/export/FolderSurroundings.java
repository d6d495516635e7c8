package dev.nuthatch.docs.export;

import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.library.DocsFolders;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.LfsPointer;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.page.Surroundings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The files on disk around one Markdown file. Output mirrors the folders of the input, so links stay relative.
 *
 * @param page the file's path from the root of the file system
 * @param suffix what replaces {@code .md} in links
 */
record FolderSurroundings(String page, String suffix) implements Surroundings {

    @Override
    public Optional<String> ask(Question question, String subject) {
        if (!TreePaths.isPlain(subject)
                && !Set.of(Question.PAGE_NAMED, Question.DOCS_FOLDER, Question.FILE_AT_URL)
                        .contains(question)) {
            return Optional.empty();
        }
        return switch (question) {
            case PAGE_OF_FILE ->
                Stream.of(subject, subject + "/README.md")
                        .filter(path -> TreePaths.extension(path).equals("md") && exists(path))
                        .findFirst()
                        .map(path -> url(TreePaths.withoutExtension(path) + suffix));
            case PAGE_NAMED ->
                sibling(TreePaths.fileName(subject.replaceFirst("(/|\\.html)$", "")))
                        .map(folder -> folder + "/" + TreePaths.fileName(page))
                        .flatMap(path -> ask(Question.PAGE_OF_FILE, path));
            case FILE_AT_URL ->
                DocsFolders.of(docsFolder()).pathsAt(subject).stream()
                        .filter(path -> TreePaths.isPlain(path) && exists(path))
                        .findFirst();
            case FILE_URL -> exists(subject) ? Optional.of(url(subject)) : Optional.empty();
            case DEMO_FOLDER -> sibling(subject.split(" ", 2)[0]).map(folder -> folder + "/demo");
            case DOCS_FOLDER -> Optional.of(sourceFolder(subject));
            case TAG, DEMOS_NAMED, STORIES, ADDED_HEADINGS, DUMI_BLOCKS -> Optional.empty();
            case FILE_HASH -> exists(subject) ? Optional.of(Hashes.of(bytes(subject))) : Optional.empty();
        };
    }

    @Override
    public DecodedText read(String path) {
        return DecodedText.of(path, bytes(path));
    }

    @Override
    public boolean isLfsPointer(String path) {
        return LfsPointer.matches(bytes(path));
    }

    /** The nearest folder above the page that holds {@code .vitepress} or is called {@code docs}, or else its own. */
    private String docsFolder() {
        return Stream.iterate(TreePaths.parent(page), folder -> !folder.isEmpty(), TreePaths::parent)
                .filter(folder -> TreePaths.fileName(folder).equals("docs")
                        || Files.isDirectory(Path.of("/", folder, ".vitepress")))
                .findFirst()
                .orElse(TreePaths.parent(page));
    }

    /** No configuration is read, but VitePress's {@code srcDir} lies between the docs folder and the page. */
    private String sourceFolder(String wanted) {
        String top = docsFolder();
        return Stream.iterate(TreePaths.parent(page), folder -> folder.length() > top.length(), TreePaths::parent)
                .filter(folder -> !holds(top, wanted) && holds(folder, wanted))
                .reduce((inner, outer) -> outer)
                .orElse(top);
    }

    private static boolean holds(String folder, String path) {
        return TreePaths.resolve(folder, path)
                .filter(TreePaths::isPlain)
                .filter(FolderSurroundings::exists)
                .isPresent();
    }

    private Optional<String> sibling(String name) {
        return TreePaths.resolve(TreePaths.parent(page), "../" + name).filter(TreePaths::isPlain);
    }

    private String url(String path) {
        return TreePaths.toUrl(Path.of("/", TreePaths.parent(page))
                .relativize(Path.of("/", path))
                .toString());
    }

    private static boolean exists(String path) {
        return Files.isRegularFile(Path.of("/", path));
    }

    private static byte[] bytes(String path) {
        try {
            return Files.readAllBytes(Path.of("/", path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
