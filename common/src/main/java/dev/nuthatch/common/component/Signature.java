package dev.nuthatch.common.component;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.cache.Recent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a diff compares of one component or other export. All of it comes from the package, and none from the docs.
 *
 * @param shapes the types of the parts
 * @param unknown the kinds of which there may be more parts than could be read
 * @param inherited the props that it takes from the framework's types, such as the DOM's attributes
 */
public record Signature(List<Part> parts, List<Shape> shapes, List<Kind> unknown, List<String> inherited) {
    private static final Recent<Signature> READ = new Recent<>(1000);

    public enum Kind {
        @JsonProperty("prop")
        PROP("prop"),
        @JsonProperty("event")
        EVENT("event"),
        @JsonProperty("slot")
        SLOT("slot"),
        @JsonProperty("method")
        METHOD("method"),
        @JsonProperty("cssVariable")
        CSS_VARIABLE("cssVariable"),
        @JsonProperty("type")
        TYPE("type"),
        @JsonProperty("function")
        FUNCTION("function"),
        /** An export that is no type, function or component. */
        @JsonProperty("value")
        VALUE("export");

        private final String word;

        Kind(String word) {
            this.word = word;
        }

        /** As the {@code kind} of a change. */
        public String word() {
            return word;
        }

        /** As in {@link Component#unknown()}. */
        public String plural() {
            return word + "s";
        }
    }

    /**
     * @param type as text, for people
     * @param shape the index of its type; 0 if that is not known
     * @param initial a prop's default; null if that could not be read
     * @param internal whether it is a method that is there only for the component's own template
     */
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    public record Part(
            Kind kind,
            String name,
            @Nullable String type,
            int shape,
            boolean required,
            @Nullable Initial initial,
            boolean internal) {
        public static Part named(Kind kind, String name) {
            return new Part(kind, name, null, 0, false, null, false);
        }
    }

    /**
     * @param text null if there is no default
     * @param plain whether it is a value in one spelling, rather than code
     */
    public record Initial(@Nullable String text, boolean plain) {}

    /** Empty for a record of a release that has not been read from its package yet. */
    public static Optional<Signature> stored(Component component, BlobStore blobs) {
        return Optional.ofNullable(component.signature())
                .map(hash -> READ.find(hash).orElseGet(() -> READ.keep(hash, blobs.getJson(hash, Signature.class))));
    }

    /** As much as a record alone can tell. */
    public static Signature of(Component component) {
        List<Shape> shapes = new ArrayList<>(List.of(Shape.UNREAD));
        List<Part> parts = new ArrayList<>();
        for (Component.Prop prop : component.props()) {
            String initial = prop.defaultValue();
            parts.add(new Part(
                    Kind.PROP,
                    prop.name(),
                    prop.type(),
                    TypeTexts.addTo(shapes, prop.type()),
                    prop.required(),
                    new Initial(initial, initial == null || TypeTexts.isPlainValue(initial)),
                    false));
        }
        component.events().forEach(event -> parts.add(Part.named(Kind.EVENT, event.name())));
        component.slots().forEach(slot -> parts.add(Part.named(Kind.SLOT, slot.name())));
        List<Kind> unknown = List.of(Kind.PROP, Kind.EVENT, Kind.SLOT).stream()
                .filter(kind -> component.unknown().contains(kind.plural()))
                .toList();
        return new Signature(parts, shapes, unknown, List.of());
    }

    public Optional<Part> part(Kind kind, String name) {
        return parts.stream()
                .filter(part -> part.kind == kind && part.name.equals(name))
                .findFirst();
    }
}
