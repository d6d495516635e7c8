package dev.nuthatch.docs.page;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.page.Excerpt.Unavailable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line <code>&lt;&lt;&lt; path#region{2,4-6 language} [title]</code>, which stands for a code block with that file in it. */
final class Snippet {
    /** Seven of these are the mark of a merge conflict. */
    static final Pattern LINE =
            Pattern.compile("([\\s>]*+(?:(?:[-*+]|\\d{1,9}[.)])\\s++)?)<<<(?!<)\\s*+(\\S.{0,1100})");

    private static final Pattern TARGET = Pattern.compile(
            "(.+?)(?:#([\\w*-]++))?\\s*+(?:\\{([\\d,-]*+)\\s*+([^\\s}]*+)([^}]*+)})?\\s*+(?:\\[(.+)])?");

    private Snippet() {}

    /** The code block, as Markdown. Its fences count as the lines around the code in the file. */
    static Excerpt read(String written, String from, boolean inGroup, Excerpt.Reader files) throws Unavailable {
        Matcher target = TARGET.matcher(written.strip());
        if (!target.matches()) {
            throw new Unavailable("The snippet names no file", "Write <<< ./file.js.");
        }
        Excerpt file = files.read(target.group(1), from);
        String region = target.group(2);
        Excerpt code = region == null
                ? file
                : file.region(region)
                        .orElseThrow(() -> new Unavailable(
                                target.group(1) + " has no region #" + region,
                                "Put the comments #region " + region + " and #endregion " + region + " around it."));
        List<String> lines = (region == null
                        ? code.text().stripTrailing()
                        : code.text().stripTrailing().stripIndent())
                .lines()
                .toList();

        String fence = "```";
        while (code.text().contains(fence)) {
            fence += fence;
        }
        String language = requireNonNullElse(target.group(4), "");
        String highlighted = requireNonNullElse(target.group(3), "");
        String title = target.group(6) != null ? target.group(6) : inGroup ? TreePaths.fileName(file.file()) : "";
        String info = (language.isEmpty() || language.startsWith(":") ? TreePaths.extension(file.file()) : "")
                + language
                + requireNonNullElse(target.group(5), "")
                + (highlighted.isEmpty() ? "" : " {" + highlighted + "}")
                + (title.isEmpty() ? "" : " [" + title + "]");

        List<Excerpt.Line> block = new ArrayList<>();
        int first = code.lines().isEmpty() ? 1 : code.lines().get(0).number();
        block.add(new Excerpt.Line(Math.max(1, first - 1), fence + info.replace("`", "")));
        for (int at = 0; at < lines.size(); at++) {
            block.add(new Excerpt.Line(code.lines().get(at).number(), lines.get(at)));
        }
        block.add(new Excerpt.Line(first + lines.size(), fence));
        return new Excerpt(file.file(), block);
    }
}
