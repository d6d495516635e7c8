package dev.nuthatch.cli.scaffold;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuthatch init}. */
@Command(
        name = "init",
        description = "Start a library with one documented component.",
        footer = "%nExample: nuthatch init acme-ui --name @acme/ui")
public final class InitCommand implements Callable<Integer> {
    enum Kind {
        VUE,
        REACT
    }

    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "Where. It is created if need be, and nothing in it is replaced.")
    Path folder = Path.of("");

    @Option(names = "--name", paramLabel = "PACKAGE", description = "Its name on npm. Default: that of the folder.")
    @Nullable
    String name;

    @Option(names = "--framework", paramLabel = "vue|react", description = "Default: vue")
    Kind framework = Kind.VUE;

    @Override
    public Integer call() throws IOException {
        String ofFolder = String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        String packageName = requireNonNullElse(name, ofFolder.isEmpty() ? "my-ui" : ofFolder);
        if (!Manifest.isName(packageName)) {
            throw new ParameterException(
                    command.commandLine(),
                    "'" + packageName + "' is not a valid npm name. Give --name one such as @acme/ui");
        }
        NewFiles files = new NewFiles();
        Map<String, String> values = Map.of("package", packageName, "title", title(packageName));
        Habits habits = Habits.ofNewLibrary(packageName, framework == Kind.REACT ? Framework.REACT : Framework.VUE3);
        files.add("README.md", "README.md", values);
        for (String path : List.of("package.json", "tsconfig.json", "vitest.config.mts", "docs/start.md")) {
            files.add(path, habits.template(TreePaths.fileName(path)), values);
        }
        if (!Files.exists(folder.resolve(".gitignore"))) {
            files.add(".gitignore", "gitignore", values);
        }
        if (!Files.exists(folder.resolve("nuthatch.json"))) {
            files.add("nuthatch.json", "nuthatch.json", values);
        }
        NewComponent first =
                new NewComponent(habits, "Label", false, "Label", "Shows a short text that can be chosen.", "");
        first.addTo(files);
        LibraryTypes.addTo(files, first);
        PrintWriter out = command.commandLine().getOut();
        files.writeTo(folder, out);
        out.println("Started " + packageName + " in " + folder
                + ". Next, in that folder: nuthatch dev, and nuthatch add NAME");
        return 0;
    }

    /** {@code @acme/ui} gives {@code Acme UI}. */
    private static String title(String packageName) {
        return Pattern.compile("[A-Za-z0-9]+")
                .matcher(packageName)
                .results()
                .map(word -> word.group().equals("ui") ? "UI" : Names.pascal(word.group()))
                .collect(Collectors.joining(" "));
    }
}
