package dev.nuthatch.bundle.toolchain;

import dev.nuthatch.common.component.Declared;
import dev.nuthatch.common.component.Shape;
import dev.nuthatch.common.component.Signature;
import dev.nuthatch.common.library.Export;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the worker reads from a package. {@code toolchain/src/api/protocol.ts} describes each field. */
public record ApiFacts(
        Map<String, OfComponent> components,
        Map<String, OfExport> exports,
        List<String> names,
        List<String> untypedImports,
        Map<String, Declared.Traits> traits) {
    public record Input(
            String folder,
            Map<String, String> files,
            @Nullable Map<String, Export> definitions) {
        /** Where a package stands in the workspace. There its own imports of its name find it, and so does an app. */
        public static String folderOf(String packageName) {
            return ".nuthatch/node_modules/" + packageName;
        }
    }

    public record OfComponent(
            @Nullable String name,
            String framework,
            boolean renderable,
            List<Member> members,
            List<Signature.Kind> unknown,
            List<String> inherited,
            List<Shape> shapes,
            @Nullable String script,
            String code,
            Map<String, String> types,
            List<String> inherits) {
        public List<Member> all(Signature.Kind kind) {
            return members.stream().filter(member -> member.kind() == kind).toList();
        }

        public boolean isReact() {
            return framework.equals("react");
        }
    }

    public record OfExport(Signature.Kind kind, @Nullable String type, int shape, List<Shape> shapes) {}

    public record Member(
            Signature.Kind kind,
            String name,
            @Nullable String type,
            int shape,
            @Nullable List<String> values,
            boolean required,
            Signature.@Nullable Initial initial,
            boolean internal,
            @Nullable String description,
            @Nullable String since,
            @Nullable String deprecation,
            @Nullable String statedDefault) {}
}
