package dev.nuthatch.bundle.pack;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.nuthatch.common.json.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Nuthatch's editor extension reads of a React package: the words and defaults that its declarations lack. */
record ReactEditorFile(Compilation built) {
    private static final String PATH = "dist/component-hints.json";

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Tag(String name, @Nullable String description, List<Prop> props) {}

    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    record Prop(
            String name,
            @Nullable String type,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> values,
            @JsonProperty("default") @Nullable String defaultValue,
            boolean required,
            @Nullable String description) {}

    void addTo(PackageFiles files) {
        List<Tag> tags = built.tags().stream()
                .map(component -> new Tag(
                        component.name(),
                        component.description(),
                        component.props().stream()
                                .map(prop -> new Prop(
                                        prop.name(),
                                        prop.type(),
                                        prop.values(),
                                        prop.defaultValue(),
                                        prop.required(),
                                        prop.description()))
                                .toList()))
                .toList();
        files.put(PATH, Json.text(tags));
    }
}
