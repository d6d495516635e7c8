package dev.nuthatch.cli.scaffold;

import dev.nuthatch.cli.build.LibraryCache;
import dev.nuthatch.cli.build.LibraryFolder;
import dev.nuthatch.cli.build.SourceFolder;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.host.Terminal;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.script.ScriptModule;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.layout.ComponentList;
import dev.nuthatch.layout.Conventions;
import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuthatch add}. */
@Command(
        name = "add",
        description =
                "Add a component in the library's own layout: source, style, docs, demo and test. On a terminal, it asks for what no flag gives.",
        footer = "%nExample: nuthatch add DatePicker --kind tsx --category Form")
public final class AddCommand implements Callable<Integer> {
    enum Kind {
        SFC,
        TSX
    }

    @Spec
    CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "Such as DatePicker or date-picker.")
    @Nullable
    String name;

    @Option(names = "--dir", paramLabel = "DIR", description = "The library. Default: this folder.")
    Path directory = Path.of(".");

    @Option(names = "--kind", paramLabel = "sfc|tsx", description = "Default: sfc. A React component is always tsx.")
    @Nullable
    Kind kind;

    @Option(names = "--tsx", description = "Short for --kind tsx.")
    boolean tsx;

    @Option(names = "--category", paramLabel = "TEXT", description = "Its group in the navigation.")
    @Nullable
    String category;

    @Option(names = "--title", paramLabel = "TEXT", description = "Its name in Chinese.")
    @Nullable
    String title;

    @Option(names = "--description", paramLabel = "TEXT", description = "One sentence on what it is for.")
    @Nullable
    String description;

    @Option(names = "--author", paramLabel = "TEXT", description = "For config.json.")
    String author = "";

    @Option(
            names = {"-y", "--yes"},
            description = "Ask nothing, and take the defaults.")
    boolean yes;

    @Override
    public Integer call() throws IOException {
        Path folder = LibraryFolder.rootOf(LibraryFolder.existing(directory, command));
        String export = export(ask(name, "Name", ""));
        LibraryCache cache = LibraryCache.of(folder);
        BlobStore blobs = BlobStore.inMemory();
        Habits habits = Habits.of(new SourceTree(blobs, new SourceFolder(folder, cache, blobs).snapshot()));
        Conventions.Listing listing = habits.conventions().listing();
        EditedFile listFile = listing == null ? null : EditedFile.read(folder.resolve(listing.file()));
        ComponentList list =
                listing == null || listFile == null ? null : listing.read().apply(listFile.text());
        if (habits.isReact() && kind == Kind.SFC) {
            throw new ParameterException(
                    command.commandLine(), "This is a React library, so its components are tsx. Leave out --kind sfc");
        }
        NewComponent component = new NewComponent(
                habits,
                export,
                tsx
                        || habits.isReact()
                        || ask(kind == null ? null : kind.name(), "Written as sfc or tsx", "sfc")
                                .equalsIgnoreCase("tsx"),
                habits.pages().keySet().stream().anyMatch(locale -> locale.startsWith("zh"))
                        ? ask(title, "Name in Chinese", export)
                        : export,
                ask(description, "What it is for", ""),
                list == null && habits.conventions().style() != Conventions.Style.SELF_CONTAINED
                        ? ""
                        : ask(
                                category,
                                "Category" + (list == null ? "" : ", one of " + String.join(", ", list.categories())),
                                ""));
        if (Files.exists(folder.resolve(component.directory())) || (list != null && list.has(export))) {
            throw new Failure(
                    "The library has " + export + " already, in " + component.directory() + ". Nothing was written");
        }
        List<EditedFile> edits = new ArrayList<>();
        if (list != null && listFile != null) {
            edits.add(listed(component, list, listFile));
        }
        handWrittenEntry(folder, component).ifPresent(edits::add);
        LibraryTypes.with(folder, component).ifPresent(edits::add);
        PrintWriter out = command.commandLine().getOut();
        NewFiles files = new NewFiles();
        component.addTo(files);
        files.writeTo(folder, out);
        for (EditedFile edit : edits) {
            edit.write();
            out.println("  changed " + folder.relativize(edit.path()));
        }
        String advice = component.fill(habits.conventions().advice());
        out.println("Added " + export + (advice.isEmpty() ? "" : ". " + advice));
        return 0;
    }

    private String export(String given) {
        if (!given.matches("[A-Za-z][A-Za-z0-9]*([-_ ][A-Za-z0-9]+)*") || given.length() > 100) {
            throw new ParameterException(
                    command.commandLine(),
                    "NAME must start with a letter and have only ASCII letters, digits and hyphens, as in date-picker");
        }
        return Names.pascal(given);
    }

    private EditedFile listed(NewComponent component, ComponentList list, EditedFile file) {
        try {
            ComponentList.Insertion insertion = list.adding(new ComponentList.Item(
                    component.name(),
                    component.title(),
                    component.description(),
                    component.category(),
                    author,
                    component.hasIndex() && !component.habits().isReact()));
            return file.inserted(insertion.offset(), insertion.text());
        } catch (IllegalArgumentException e) {
            throw new Failure(String.valueOf(e.getMessage()));
        }
    }

    /** A hand-written plugin installs what it lists under {@code packages}. */
    private Optional<EditedFile> handWrittenEntry(Path folder, NewComponent component) throws IOException {
        String plugin = component.habits().plugin();
        if (plugin == null) {
            return Optional.empty();
        }
        EditedFile entry = EditedFile.read(folder.resolve(plugin));
        String from = TreePaths.specifier(plugin, component.directory());
        ScriptModule.Binding list =
                ScriptModule.parse(plugin, entry.text()).binding("packages").orElse(null);
        Integer start = list == null ? null : list.valueStart();
        if (list == null || start == null || !entry.text().startsWith("{", start)) {
            command.commandLine()
                    .getErr()
                    .println(plugin + " has no 'const packages = {...}'. Import and install " + component.name()
                            + " there yourself.");
            return Optional.empty();
        }
        return Optional.of(entry.inserted(start + 1, "\n  " + component.name() + ",")
                .inserted(
                        list.statementStart(),
                        "import %s from '%s/index.js';\nimport '%2$s/%s.scss';\n\n"
                                .formatted(component.name(), from, component.folder())));
    }

    private String ask(@Nullable String given, String question, String usual) {
        Console terminal = given != null || yes ? null : Terminal.find().orElse(null);
        String answer = terminal == null
                ? given
                : terminal.readLine("%s%s: ", question, usual.isEmpty() ? "" : " [" + usual + "]");
        return answer == null || answer.isBlank() ? usual : answer.strip().replaceAll("\\s+", " ");
    }
}
