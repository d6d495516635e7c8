package dev.nuthatch.docs.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.markdown.FrontMatter;
import dev.nuthatch.docs.markdown.Markdown;
import dev.nuthatch.docs.markdown.Outline;
import dev.nuthatch.docs.page.Excerpt.Unavailable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replaces each {@code <!-- @include: path#part{first,last} -->} with the text that it names, before the page is parsed.
 * It tells {@link Findings} where each line of the result came from.
 */
final class Includes {
    private static final int DEEPEST = 16;
    private static final int MOST = 1000;

    private static final Pattern DIRECTIVE = Pattern.compile("<!--\\s*+@include:(.{1,1100}?)-->");
    private static final Pattern TARGET = Pattern.compile("(.+?)(?:#([^\\s{]++))?\\s*+(?:\\{(\\d{0,9}),(\\d{0,9})})?");
    private static final Pattern INDENT = Pattern.compile("[\\s>]*+(?:(?:[-*+]|\\d{1,9}[.)])\\s++)?");

    private final Surroundings surroundings;
    private final Findings findings;
    private final StringBuilder text = new StringBuilder();
    private final List<Origin> origins = new ArrayList<>();
    private final Deque<String> open = new ArrayDeque<>();
    private int count;
    private long bytes;

    private Includes(Surroundings surroundings, Findings findings) {
        this.surroundings = surroundings;
        this.findings = findings;
    }

    static String expand(String source, Surroundings surroundings, Findings findings) {
        if (!source.contains("@include:") || source.length() > Markdown.MOST_BYTES) {
            return source;
        }
        Includes includes = new Includes(surroundings, findings);
        includes.bytes = source.getBytes(UTF_8).length;
        includes.open.push(findings.path());
        includes.origins.add(new Origin(findings.path(), 1));
        includes.append(Excerpt.of(findings.path(), source), "");
        findings.setOrigins(includes.origins);
        return includes.text.toString();
    }

    /** The first line continues the current one. The others start with {@code indent}, to stay in a list or a quote. */
    private void append(Excerpt excerpt, String indent) {
        String whole = excerpt.text();
        Outline outline = Outline.of(whole.contains("@include:") ? whole : "");
        int offset = 0;
        for (Excerpt.Line line : excerpt.lines()) {
            Origin origin = new Origin(excerpt.file(), line.number());
            if (offset == 0) {
                origins.set(origins.size() - 1, origin);
            } else {
                text.append('\n').append(indent);
                origins.add(origin);
            }
            int copied = 0;
            for (Matcher directive = DIRECTIVE.matcher(line.text()); directive.find(); ) {
                Outline.Context context = outline.contextAt(offset + directive.start());
                if (context == Outline.Context.INLINE_CODE) {
                    continue;
                }
                text.append(line.text(), copied, directive.start());
                copied = directive.end();
                String before = line.text().substring(0, directive.start());
                try {
                    include(
                            directive.group(1).strip(),
                            excerpt.file(),
                            indent + (INDENT.matcher(before).matches() ? before.replaceAll("[^\\s>]", " ") : ""));
                } catch (Unavailable e) {
                    text.append(directive.group());
                    if (context != Outline.Context.MARKDOWN_SAMPLE) {
                        findings.add(Diagnostic.warning("broken-include", String.valueOf(e.getMessage()))
                                .at(origin.file(), origin.line())
                                .withHint(e.hint()));
                    }
                }
            }
            text.append(line.text(), copied, line.text().length());
            offset += line.text().length() + 1;
        }
    }

    private void include(String written, String from, String indent) throws Unavailable {
        Matcher target = TARGET.matcher(written);
        if (!target.matches()) {
            throw new Unavailable("The include names no file", "Write <!-- @include: ./file.md -->.");
        }
        if (open.size() > DEEPEST || ++count > MOST) {
            throw new Unavailable(
                    written + " is left out: a page may have " + MOST + " includes, nested " + DEEPEST + " deep",
                    "Split the page.");
        }
        Excerpt excerpt = part(Excerpt.read(target.group(1), from, surroundings, findings), target);
        String key = excerpt.file() + written.substring(target.end(1));
        if (open.contains(key)) {
            throw new Unavailable(written + " includes itself", "Remove one include of the cycle.");
        }
        long size = excerpt.text().getBytes(UTF_8).length
                + (long) indent.length() * excerpt.lines().size();
        if (bytes + size > Markdown.MOST_BYTES) {
            throw new Unavailable(
                    written + " is left out: the page would be larger than the limit of 2 MiB", "Split the page.");
        }
        bytes += size;
        open.push(key);
        append(excerpt, indent);
        open.pop();
    }

    private static Excerpt part(Excerpt file, Matcher target) throws Unavailable {
        String name = target.group(2);
        Excerpt excerpt = name == null
                ? file
                : file.region(name)
                        .or(() -> section(file, name))
                        .orElseThrow(() -> new Unavailable(
                                target.group(1) + " has no region or heading #" + name,
                                "Mark a region with <!-- #region " + name + " --> and <!-- #endregion " + name
                                        + " -->."));
        if (target.group(3) != null) {
            return excerpt.range(
                    target.group(3).isEmpty() ? 1 : Integer.parseInt(target.group(3)),
                    target.group(4).isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(target.group(4)));
        }
        List<Excerpt.Line> lines = excerpt.lines();
        int first = name == null && TreePaths.extension(file.file()).equals("md") ? FrontMatter.lines(file.text()) : 0;
        // The directive's own line has the last line end.
        int end = lines.size()
                - (!lines.isEmpty() && lines.get(lines.size() - 1).text().isEmpty() ? 1 : 0);
        return new Excerpt(file.file(), lines.subList(Math.min(first, end), end));
    }

    /** What stands under a heading, up to the next one of the same or a higher level. */
    private static Optional<Excerpt> section(Excerpt file, String id) {
        List<Outline.Title> titles = Outline.of(file.text()).titles();
        return titles.stream().filter(title -> title.isNamed(id)).findFirst().map(title -> {
            int end = titles.stream()
                    .filter(next -> next.firstLine() > title.firstLine() && next.level() <= title.level())
                    .mapToInt(next -> next.firstLine() - 1)
                    .findFirst()
                    .orElse(file.lines().size());
            return new Excerpt(file.file(), file.lines().subList(title.lastLine(), end));
        });
    }

    /** Parses the expanded text. A limit that it passes is reported in the file that holds the line. */
    static Markdown parse(String source, Surroundings surroundings, Findings findings) {
        String expanded = expand(source, surroundings, findings);
        try {
            return Markdown.parse(findings.path(), expanded);
        } catch (LibraryException e) {
            throw new LibraryException(
                    e.diagnostics().stream().map(findings::located).toList());
        }
    }
}
