package dev.nuthatch.cli.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.blob.AtomicFile;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.export.LoosePage;
import dev.nuthatch.docs.export.VuePage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuthatch convert}. */
@Command(
        name = "convert",
        description = "Convert a Markdown file, or a folder of them.",
        footer = "%nExample: nuthatch convert docs --to vue --out src/pages")
public final class ConvertCommand implements Callable<Integer> {
    enum Format {
        HTML,
        VUE,
        JSON
    }

    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "PATH", description = "A file or a folder.")
    Path input = Path.of("");

    @Option(names = "--to", paramLabel = "html|vue|json", description = "The format. Default: html")
    Format format = Format.HTML;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder to write to. Without it, one file is printed.")
    @Nullable
    Path out;

    @Option(
            names = "--template",
            paramLabel = "FILE",
            description = "For vue: a component with " + VuePage.CONTENT + ", and optionally " + VuePage.BOOKMARKS
                    + " and " + VuePage.TITLE + ".")
    @Nullable
    Path template;

    @Option(names = "--no-bookmarks", description = "For vue: leave out the list of headings.")
    boolean noBookmarks;

    @Option(names = "--no-code-tools", description = "For vue: leave out the copy and full-screen buttons.")
    boolean noCodeTools;

    @Override
    public Integer call() throws IOException {
        if (!Files.exists(input)) {
            throw usage("There is no file or folder " + input);
        }
        VuePage vue = new VuePage(templateText(), !noBookmarks, !noCodeTools);
        if (out == null) {
            if (Files.isDirectory(input)) {
                throw usage("A folder needs --out");
            }
            LoosePage page = read(input);
            command.commandLine()
                    .getOut()
                    .print(format == Format.HTML ? page.page().html().stripTrailing() + "\n" : render(page, vue));
            return 0;
        }
        return writeAll(out, vue);
    }

    private int writeAll(Path target, VuePage vue) throws IOException {
        Path start = input.toAbsolutePath().normalize();
        Path root = Files.isDirectory(start) ? start : requireNonNull(start.getParent());
        List<Path> files = Files.isDirectory(start) ? markdownFiles(start) : List.of(start);
        int failed = 0;
        for (Path file : files) {
            try {
                LoosePage page = read(file);
                AtomicFile.write(
                        target.resolve(
                                TreePaths.withoutExtension(root.relativize(file).toString()) + "." + extension()),
                        render(page, vue).getBytes(UTF_8),
                        false);
                for (Path asset : page.files().stream()
                        .filter(path -> path.startsWith(root))
                        .toList()) {
                    AtomicFile.write(target.resolve(root.relativize(asset)), Files.readAllBytes(asset), false);
                }
            } catch (LibraryException e) {
                command.commandLine().getErr().println(e.getMessage());
                failed++;
            }
        }
        command.commandLine()
                .getOut()
                .println("Converted " + (files.size() - failed) + " of " + files.size() + " files into " + target);
        return failed == 0 ? 0 : 1;
    }

    private static List<Path> markdownFiles(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder.resolve("."))) {
            return paths.map(Path::normalize)
                    .filter(path -> TreePaths.extension(path.toString()).equals("md")
                            && Files.isRegularFile(path)
                            && SourceTree.isSource(folder.relativize(path).toString()))
                    .sorted()
                    .toList();
        }
    }

    private LoosePage read(Path file) {
        // A Vue page is reached through a router, whose paths have no extension.
        LoosePage page = LoosePage.read(file, format == Format.VUE ? "" : "." + extension());
        page.warnings().forEach(warning -> command.commandLine().getErr().println(warning.describe()));
        return page;
    }

    private String render(LoosePage page, VuePage vue) {
        return switch (format) {
            case HTML -> page.htmlDocument();
            case VUE -> vue.render(page.page());
            case JSON -> page.json();
        };
    }

    private String extension() {
        return format.name().toLowerCase(Locale.ROOT);
    }

    private String templateText() throws IOException {
        String text = template == null
                ? VuePage.PLAIN_TEMPLATE
                : DecodedText.of(template.toString(), Files.readAllBytes(template))
                        .text();
        if (!text.contains(VuePage.CONTENT)) {
            throw usage(template + " has no " + VuePage.CONTENT + " to put the page in");
        }
        return text;
    }

    private ParameterException usage(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
