package dev.nuthatch.docs.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.markdown.FrontMatter;
import dev.nuthatch.docs.markdown.Markdown;
import dev.nuthatch.docs.markdown.Outline;
import dev.nuthatch.docs.markdown.Outline.Context;
import dev.nuthatch.docs.page.Excerpt.Unavailable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replaces each {@code <!-- @include: path#part{first,last} -->} and dumi's {@code <embed src="a.md">} with the text that it names, and each {@link Snippet} with its code, before the page is parsed.
 * It tells {@link Findings} where each line of the result came from.
 */
final class Includes {
    private static final int DEEPEST = 16;
    private static final int MOST = 1000;
    private static final int MOST_READ = 32 << 20;

    private static final Pattern DIRECTIVE = Pattern.compile("<!--\\s*+@include:(.{1,1100}?)-->"
            + "|<embed src=[\"']([^\"'<>]{1,1100}?\\.md(?:#[^\"'<>]*+)?)[\"']\\s*+(?:/>|></embed>)");
    private static final Pattern TARGET = Pattern.compile("(.+?)(?:#([^\\s{]++))?\\s*+(?:\\{(\\d{0,9}),(\\d{0,9})})?");
    private static final Pattern INDENT = Pattern.compile("[\\s>]*+(?:(?:[-*+]|\\d{1,9}[.)])\\s++)?");

    private final Surroundings surroundings;
    private final Findings findings;
    private final StringBuilder text = new StringBuilder();
    private final List<Origin> origins = new ArrayList<>();
    private final Deque<String> open = new ArrayDeque<>();
    private boolean inCodeGroup;
    private int count;
    private long bytes;
    private long charactersRead;

    private Includes(Surroundings surroundings, Findings findings) {
        this.surroundings = surroundings;
        this.findings = findings;
    }

    static String expand(String source, Surroundings surroundings, Findings findings) {
        if (!hasDirectives(source) || source.length() > Markdown.MOST_BYTES) {
            return source;
        }
        Includes includes = new Includes(surroundings, findings);
        includes.bytes = source.getBytes(UTF_8).length;
        includes.open.push(findings.path());
        includes.origins.add(new Origin(findings.path(), 1));
        includes.append(Excerpt.of(findings.path(), source), "", true);
        findings.setOrigins(includes.origins);
        return includes.text.toString();
    }

    private static boolean hasDirectives(String text) {
        return text.contains("@include:") || text.contains("<<<") || text.contains("<embed src=");
    }

    /** The first line continues the current one. The others start with {@code indent}, to stay in a list or a quote. */
    private void append(Excerpt excerpt, String indent, boolean isMarkdown) {
        String whole = excerpt.text();
        Outline outline = isMarkdown && hasDirectives(whole) ? Outline.of(whole) : null;
        int offset = 0;
        for (Excerpt.Line line : excerpt.lines()) {
            Origin origin = new Origin(excerpt.file(), line.number());
            if (offset == 0) {
                origins.set(origins.size() - 1, origin);
            } else {
                newLine(indent, origin);
            }
            Matcher snippet = Snippet.LINE.matcher(line.text());
            Context context = outline != null && snippet.matches() ? outline.contextAt(offset + snippet.end(1)) : null;
            if (outline == null) {
                text.append(line.text());
            } else if (context == Context.OTHER || context == Context.HTML_BLOCK) {
                appendSnippet(snippet, context, origin, indent);
            } else {
                appendIncludes(line.text(), outline, offset, origin, indent);
            }
            offset += line.text().length() + 1;
            if (isMarkdown && line.text().contains(":::")) {
                inCodeGroup = line.text().contains("code-group");
            }
        }
    }

    private void newLine(String indent, Origin origin) {
        text.append('\n').append(indent);
        origins.add(origin);
    }

    private void appendSnippet(Matcher snippet, Context context, Origin origin, String indent) {
        String inner = indent + blanked(snippet.group(1));
        text.append(snippet.group(1));
        try {
            checkCount(snippet.group(2));
            Excerpt code = Snippet.read(snippet.group(2), origin.file(), inCodeGroup, this::readSnippet);
            checkSize(snippet.group(2), code, inner);
            // Only an empty line ends a block of HTML.
            if (context == Context.HTML_BLOCK) {
                newLine(inner, origin);
            }
            append(code, inner, false);
        } catch (Unavailable e) {
            warn(e, origin);
        }
    }

    private void appendIncludes(String line, Outline outline, int offset, Origin origin, String indent) {
        Matcher marks = INDENT.matcher(line);
        int contentStart = marks.lookingAt() ? marks.end() : 0;
        int copied = 0;
        for (Matcher directive = DIRECTIVE.matcher(line); directive.find(); ) {
            Context context = outline.contextAt(offset + directive.start());
            boolean isEmbed = directive.group(2) != null;
            if (context == Context.INLINE_CODE
                    || (isEmbed && context != Context.OTHER && context != Context.HTML_BLOCK)) {
                continue;
            }
            text.append(line, copied, directive.start());
            copied = directive.end();
            boolean startsLine = directive.start() == contentStart;
            try {
                include(
                        directive.group(isEmbed ? 2 : 1).strip(),
                        origin.file(),
                        indent + (startsLine ? blanked(line.substring(0, directive.start())) : ""));
            } catch (Unavailable e) {
                text.append(directive.group());
                if (context != Context.MARKDOWN_SAMPLE) {
                    warn(e, origin);
                }
            }
        }
        text.append(line, copied, line.length());
    }

    private static String blanked(String marks) {
        return marks.replaceAll("[^\\s>]", " ");
    }

    private void warn(Unavailable cause, Origin origin) {
        findings.add(Diagnostic.warning("broken-include", String.valueOf(cause.getMessage()))
                .at(origin.file(), origin.line())
                .withHint(cause.hint()));
    }

    private Excerpt read(String target, String from) throws Unavailable {
        if (charactersRead > MOST_READ) {
            throw new Unavailable(
                    target + " is left out: the page has already read " + (MOST_READ >> 20) + " MiB of other files",
                    "Take parts from smaller files.");
        }
        Excerpt file = Excerpt.read(target, from, surroundings, findings);
        charactersRead += file.text().length();
        return file;
    }

    /** In an included file, VitePress takes a snippet's path as relative to the page. */
    private Excerpt readSnippet(String target, String from) throws Unavailable {
        try {
            return read(target, from);
        } catch (Unavailable notBesideIt) {
            return read(target, findings.path());
        }
    }

    private void checkCount(String written) throws Unavailable {
        if (open.size() > DEEPEST || ++count > MOST) {
            throw new Unavailable(
                    written + " is left out: a page may have " + MOST + " includes, nested " + DEEPEST + " deep",
                    "Split the page.");
        }
    }

    private void checkSize(String written, Excerpt excerpt, String indent) throws Unavailable {
        long size = excerpt.text().getBytes(UTF_8).length
                + (indent.length() + 1L) * excerpt.lines().size();
        if (bytes + size > Markdown.MOST_BYTES) {
            throw new Unavailable(
                    written + " is left out: the page would be larger than the limit of 2 MiB", "Split the page.");
        }
        bytes += size;
    }

    private void include(String written, String from, String indent) throws Unavailable {
        Matcher target = TARGET.matcher(written);
        if (!target.matches()) {
            throw new Unavailable("The include names no file", "Write <!-- @include: ./file.md -->.");
        }
        checkCount(written);
        Excerpt excerpt = part(read(target.group(1), from), target);
        String key = excerpt.file() + written.substring(target.end(1));
        if (open.contains(key)) {
            throw new Unavailable(written + " includes itself", "Remove one include of the cycle.");
        }
        checkSize(written, excerpt, indent);
        open.push(key);
        append(excerpt, indent, true);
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
