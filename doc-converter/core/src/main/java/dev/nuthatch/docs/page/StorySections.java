package dev.nuthatch.docs.page;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.page.Rewrite.Piece;
import dev.nuthatch.docs.page.Surroundings.Question;
import dev.nuthatch.docs.vue.StoryFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes Storybook's stories as sections of a page, each with its demo. */
final class StorySections {
    private final Surroundings surroundings;
    private final Findings findings;

    StorySections(Surroundings surroundings, Findings findings) {
        this.surroundings = surroundings;
        this.findings = findings;
    }

    /** What follows the page's own text. If the page's file is itself one of stories, that is the whole page. */
    List<Piece> pieces() {
        boolean isWholePage = StoryFile.isOne(findings.path());
        List<Piece> pieces = new ArrayList<>();
        for (String path : surroundings.ask(Question.STORIES, findings.path()).stream()
                .flatMap(String::lines)
                .toList()) {
            read(path).ifPresent(file -> {
                Origin top = new Origin(path, 1);
                if (pieces.isEmpty()) {
                    pieces.add(new Piece(isWholePage ? "# " + asText(file.title()) : "## Stories", top));
                }
                pieces.add(new Piece("\n" + file.description() + "\n", top));
                file.stories().forEach(story -> add(story, path, isWholePage ? "## " : "### ", pieces));
            });
        }
        return pieces;
    }

    private static void add(StoryFile.Story story, String path, String heading, List<Piece> pieces) {
        Origin place = new Origin(path, story.line());
        pieces.add(new Piece(heading + asText(story.title()) + "\n\n" + story.description() + "\n", place));
        pieces.add(Demos.container(
                story.code(),
                TreePaths.extension(path).contains("ts") ? "ts" : "js",
                place,
                Demos.Placed.story(place, story.export())));
    }

    private Optional<StoryFile> read(String path) {
        try {
            // Asking makes the page depend on the file.
            if (surroundings.ask(Question.FILE_HASH, path).isEmpty()) {
                return Optional.empty();
            }
            DecodedText source = surroundings.read(path);
            findings.add(source.notice());
            return Optional.of(StoryFile.read(path, source.text()));
        } catch (LibraryException e) {
            e.diagnostics()
                    .forEach(cause -> findings.add(Diagnostic.warning(
                                    "broken-demo", "The stories are left out, since their file cannot be parsed")
                            .at(path, cause.line(), cause.column())
                            .withHint(String.valueOf(cause.hint()))));
            return Optional.empty();
        }
    }

    private static String asText(String words) {
        return words.replaceAll("\\s+", " ").replaceAll("[\\\\`*_\\[\\]<>{}$~&#]", "\\\\$0");
    }
}
