package dev.nuthatch.common.library;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.script.ScriptModule;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides between Vue and React: by the setting, else by what the package needs, else by its sources. Where those have
 * both or neither, the library is taken for Vue.
 */
public record FrameworkChoice(SourceTree source, Manifest manifest) {
    /** Its key in {@code nuthatch.json}. */
    public static final String SETTING = "framework";

    private static final String SETTINGS = "nuthatch.json";
    private static final String VUE = "vue";
    private static final String REACT = "react";
    private static final Pattern NOT_THE_LIBRARYS =
            Pattern.compile("(^|/)(\\.[^/]*|docs?|examples?|play(ground)?|(web)?sites?|stories)/");
    private static final int MOST_SCRIPTS = 200;

    /** The manifest, whose {@link Manifest#framework} then gives the choice. */
    Manifest settled() {
        String chosen = setting().orElseGet(this::detected);
        return chosen.equals(manifest.framework().packageName()) ? manifest : manifest.withFramework(chosen);
    }

    /** Says what was found, if that is both frameworks or neither, and no setting decides. */
    public Optional<Diagnostic> doubt() {
        if (setting().isPresent()) {
            return Optional.empty();
        }
        if (needsVue() && manifest.needs(REACT)) {
            return Optional.of(warning("The package needs both vue and react, and " + found()));
        }
        if (namesVue() && names(REACT) && (manifest.needs(REACT) || !needsVue())) {
            return vueFile()
                    .flatMap(any -> manifest.needs(REACT) ? Optional.of(any) : importerOf(REACT))
                    .map(any -> warning("package.json names both vue and react, and " + found()));
        }
        return !namesVue() && !names(REACT) && vueFile().isEmpty()
                ? Optional.of(warning("package.json names neither vue nor react, and " + found()))
                : Optional.empty();
    }

    private Diagnostic warning(String finding) {
        return Diagnostic.warning(
                        "unclear-framework",
                        finding + ". The library is taken for "
                                + manifest.framework().title())
                .at(manifest.file().path(), 1)
                .withHint("Set \"framework\" to \"vue\" or \"react\" in " + SETTINGS
                        + ", or list just that one under peerDependencies.");
    }

    private String found() {
        List<String> findings = Stream.of(
                        vueFile().map(file -> file + " uses Vue"),
                        importerOf(REACT).map(file -> file + " uses React"))
                .flatMap(Optional::stream)
                .toList();
        return findings.isEmpty() ? "no source imports either" : String.join(" while ", findings);
    }

    /** A file that cannot be parsed, or a wrong value, is reported when the settings are read. */
    private Optional<String> setting() {
        try {
            return Optional.of(SETTINGS)
                    .filter(source::has)
                    .map(path -> JsonFile.parseWithComments(path, source.text(path))
                            .root()
                            .path(SETTING)
                            .asText())
                    .filter(List.of(VUE, REACT)::contains);
        } catch (LibraryException unreadable) {
            return Optional.empty();
        }
    }

    /** Docs tools bring the other framework as a development dependency: Storybook React, and VitePress Vue. */
    private String detected() {
        if (namesVue() && !manifest.needs(REACT) && (needsVue() || !names(REACT))) {
            return VUE;
        }
        if (manifest.needs(REACT) && !namesVue()) {
            return REACT;
        }
        if (vueFile().isPresent()) {
            return VUE;
        }
        boolean isReact = (manifest.needs(REACT) && !needsVue())
                || importerOf(REACT).isPresent()
                || (names(REACT) && !namesVue() && sources().anyMatch(path -> path.endsWith("sx")));
        return isReact ? REACT : VUE;
    }

    private boolean needsVue() {
        return manifest.needs(VUE) || manifest.needs("vue-demi");
    }

    private boolean namesVue() {
        return names(VUE) || names("vue-demi");
    }

    private boolean names(String name) {
        return manifest.sectionOf(name).isPresent();
    }

    private Optional<String> vueFile() {
        return sources().filter(path -> path.endsWith(".vue")).findFirst().or(() -> importerOf(VUE));
    }

    private Optional<String> importerOf(String name) {
        return sources()
                .filter(path -> TreePaths.extension(path).matches("m?[jt]sx?"))
                .limit(MOST_SCRIPTS)
                .filter(path -> imports(path, name))
                .findFirst();
    }

    private boolean imports(String path, String name) {
        try {
            String text = source.text(path);
            return (text.contains("'" + name + "'") || text.contains('"' + name + '"'))
                    && ScriptModule.parse(path, text).imports().stream()
                            .anyMatch(one -> one.from().equals(name));
        } catch (LibraryException unreadable) {
            return false;
        }
    }

    private Stream<String> sources() {
        String src = TreePaths.join(manifest.folder(), "src");
        String folder = source.tree().under(src).isEmpty() ? manifest.folder() : src;
        return source.tree().under(folder).keySet().stream().filter(path -> {
            String below = path.substring(folder.length());
            return !SourceTree.isTestOrDemo(below)
                    && !NOT_THE_LIBRARYS.matcher(below).find();
        });
    }
}
