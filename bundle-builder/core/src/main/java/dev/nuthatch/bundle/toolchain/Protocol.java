package dev.nuthatch.bundle.toolchain;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.library.Bundling;
import dev.nuthatch.common.library.DemoSetup;
import dev.nuthatch.common.library.Dialect;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The messages between Java and the worker. {@code toolchain/src/protocol.ts} describes each field. */
public final class Protocol {
    private Protocol() {}

    public record Context(
            String root,
            String packageName,
            String packageFolder,
            Map<String, List<String>> aliases,
            List<String> sassPrelude,
            Set<String> declaredPackages,
            Dialect dialect,
            Bundling bundling,
            @Nullable String oldestVue2) {
        public Context(
                String root,
                String packageName,
                String packageFolder,
                Map<String, List<String>> aliases,
                List<String> sassPrelude,
                Set<String> declaredPackages,
                Dialect dialect,
                Bundling bundling) {
            this(root, packageName, packageFolder, aliases, sassPrelude, declaredPackages, dialect, bundling, null);
        }
    }

    public record Snapshot(String shape, String build, String previousBuild, List<String> changed) {}

    public record Request(long id, Context workspace, Snapshot snapshot, String operation, Object input) {}

    public record Answer(
            JsonNode result,
            List<Diagnostic> diagnostics,
            List<String> touched,
            List<String> missingPackages,
            int reused,
            int computed,
            @Nullable String crash) {}

    public record CompileInput(
            String entryFolder,
            String rootEntry,
            List<String> entries,
            List<String> sheets,
            List<String> standaloneSheets,
            Set<String> externals,
            boolean spreadDefault,
            Umd umd,
            boolean graphOnly) {}

    public record Umd(String name, String fileStem, Map<String, String> globals) {}

    public record Compiled(
            Map<String, String> files,
            List<ScriptModule> modules,
            List<Sheet> sheets,
            Map<String, String> resolvedSheets,
            Map<String, String> standaloneCss,
            List<String> read) {}

    public record ScriptModule(
            String id,
            List<String> imports,
            List<String> uses,
            List<String> references,
            List<String> sheets,
            List<String> exports,
            @Nullable String output,
            boolean hasExports,
            boolean effectful,
            boolean acts) {}

    public record Sheet(String id, List<String> rules, List<String> imports, List<String> sources) {}

    public record FinishedSheet(
            List<String> imports,
            List<String> namespaces,
            List<String> layers,
            int layersBeforeImports,
            String rules) {}

    /** What an import of another package leads to. */
    public enum PackageFile {
        @JsonProperty("found")
        FOUND,
        @JsonProperty("esm-only")
        ESM_ONLY,
        @JsonProperty("missing")
        MISSING,
        @JsonProperty("not-installed")
        NOT_INSTALLED
    }

    public record LockfileInput(String file, String importer) {}

    public record LockedGraph(Map<String, LockedPackage> packages, Map<String, String> direct) {}

    public record LockedPackage(
            String name, String version, Map<String, String> dependencies, Map<String, String> optional) {}

    public record DemosInput(
            List<Demo> demos,
            String rootEntry,
            Map<String, String> ownModules,
            List<String> sharedModules,
            List<String> sharedSheets,
            Set<String> sharedPackages,
            boolean snippets,
            boolean setsLocale,
            String blockClass,
            @Nullable String sectionClass,
            @Nullable String givenFolder,
            DemoSetup setup) {}

    public record DeclareInput(List<String> modules, List<String> ambient) {}

    public record Declarations(Map<String, String> files, List<String> ambient, List<String> withDefault) {}
}
