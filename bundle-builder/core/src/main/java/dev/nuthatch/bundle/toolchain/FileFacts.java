package dev.nuthatch.bundle.toolchain;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * What the worker found in one file of a package. The last three fields are a declaration file's.
 *
 * @param exports has {@code *} if any name may be imported
 * @param reexports the specifiers of its {@code export *}
 */
public record FileFacts(
        List<Import> imports,
        List<Leftover> leftovers,
        List<String> exports,
        List<String> reexports,
        List<String> globals) {
    /** {@code names} is filled only in declarations. The bundler has checked those of scripts. */
    public record Import(String specifier, List<String> names, boolean required) {}

    /** Something that has no meaning in a published file. */
    public record Leftover(Kind kind, String text) {
        public enum Kind {
            /** Such as {@code import.meta.url} or {@code require.context}. */
            @JsonProperty("bundler-feature")
            BUNDLER_FEATURE,
            /** An import whose path is partly computed. The text is the fixed start. */
            @JsonProperty("computed-import")
            COMPUTED_IMPORT,
            /** An undeclared name that is spelt as a build constant. */
            @JsonProperty("constant")
            CONSTANT,
            /** Syntax of Tailwind or of a PostCSS plugin. */
            @JsonProperty("css-plugin")
            CSS_PLUGIN,
            /** Any other undeclared name in a script. */
            @JsonProperty("global")
            GLOBAL,
            /** An undeclared namespace in a declaration, which an app's own {@code @types} may supply. */
            @JsonProperty("namespace")
            NAMESPACE,
            /** A {@code require} in an ES module. The text is what it loads. */
            @JsonProperty("require")
            REQUIRE,
            /** Any other undeclared name in a declaration. */
            @JsonProperty("type")
            TYPE,
            /** A field of {@code process.env} that an app's bundler does not define by itself. */
            @JsonProperty("variable")
            VARIABLE,
            /** An undeclared name that Vue or its router exports. */
            @JsonProperty("vue-export")
            VUE_EXPORT
        }
    }
}
