package dev.nuthatch.bundle.check;

import dev.nuthatch.bundle.pack.Compilation;
import dev.nuthatch.bundle.pack.PackageFiles;
import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Leads from a file of the package back to the source file and line that the author can change. */
record Origins(Compilation built, Workspace workspace) {
    private static final Pattern COMMENT = Pattern.compile("\\s*(//|/?\\*|<!--).*");

    /**
     * Places a diagnostic where the sources of a published file have {@code text}, or else on the first one's top. A
     * hand-written declaration file is shipped as it is, so a fault in one is only a warning.
     */
    Diagnostic place(Diagnostic diagnostic, String published, String text) {
        Diagnostic placed = locate(diagnostic, published, text);
        return String.valueOf(placed.file()).matches(".*\\.d\\.[cm]?ts") ? placed.asWarning() : placed;
    }

    private Diagnostic locate(Diagnostic diagnostic, String published, String text) {
        List<String> sources = sourcesOf(published);
        Pattern quoted = Pattern.compile("['\"`]" + Pattern.quote(text) + "['\"`]");
        Pattern word = Pattern.compile((text.matches("\\w.*") ? "(?<![\\w$])" : "")
                + Pattern.quote(text)
                + (text.matches(".*\\w") ? "(?![\\w$])" : ""));
        // The bundler moves a re-export of another package into the entry that Nuthatch generates.
        List<String> modules = built.code().compiled().modules().stream()
                .map(Protocol.ScriptModule::id)
                .filter(built.source()::has)
                .toList();
        return find(diagnostic, sources, quoted)
                .or(() -> find(diagnostic, sources, word))
                .or(() -> find(diagnostic, modules, quoted))
                .orElseGet(() -> diagnostic.at(
                        sources.isEmpty() ? built.library().manifest().file().path() : sources.get(0), 1));
    }

    private Optional<Diagnostic> find(Diagnostic diagnostic, List<String> sources, Pattern pattern) {
        for (String source : sources) {
            List<String> lines = workspace.text(source).lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                if (pattern.matcher(lines.get(i)).find()
                        && !COMMENT.matcher(lines.get(i)).matches()) {
                    return Optional.of(diagnostic.at(source, i + 1));
                }
            }
        }
        return Optional.empty();
    }

    /** None for a file that Nuthatch generates. */
    private List<String> sourcesOf(String published) {
        List<String> sources = new ArrayList<>();
        if (published.endsWith(".css")) {
            built.code().compiled().sheets().stream()
                    .filter(sheet -> published.equals(PackageFiles.sheetOf(sheet.id())))
                    .forEach(sheet -> sources.addAll(sheet.sources()));
            return sources;
        }
        String module = published.replaceFirst("^dist/\\w+/", "").replaceFirst("(\\.d)?\\.[cm][jt]s$", "");
        List<String> found = Stream.concat(
                        built.code().compiled().modules().stream().map(Protocol.ScriptModule::id),
                        built.source().tree().files().keySet().stream())
                .filter(path -> path.matches("(?!\\.nuthatch/).*\\.(vue|[cm]?[jt]sx?)")
                        && PackageFiles.moduleOf(path).equals(module))
                .toList();
        // A hand-written declaration file stands beside its script.
        found.stream()
                .filter(path -> path.contains(".d.") == published.contains(".d."))
                .forEach(sources::add);
        sources.addAll(found);
        if (sources.isEmpty() && module.startsWith("vendor/")) {
            String copied = module.replace("vendor/", "node_modules/");
            Stream.of(".js", ".mjs", ".cjs")
                    .map(extension -> copied + extension)
                    .filter(path -> !workspace.text(path).isEmpty())
                    .forEach(sources::add);
        }
        return sources;
    }
}
