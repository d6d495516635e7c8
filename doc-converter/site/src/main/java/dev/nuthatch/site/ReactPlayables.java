package dev.nuthatch.site;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Shape;
import dev.nuthatch.common.component.Signature;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a playground can set on a React component. Its children are the one slot, and its callbacks are the events. */
final class ReactPlayables {
    private static final String CHILDREN = "children";
    private static final Pattern CALLBACK = Pattern.compile("on[A-Z]\\w*");
    private static final Pattern NODE = Pattern.compile("(.*\\| )?(React\\.)?ReactNode( \\|.*)?");
    private static final List<Shape> TEXT = List.of(Shape.of(Shape.Kind.PRIMITIVE, "string", List.of()));
    /** Of the DOM's many callbacks, those that are logged if the component takes them. */
    private static final List<String> DOM_CALLBACKS = List.of("onClick", "onChange");
    /** An element with one of these, such as an input or an image, takes no children. */
    private static final Set<String> OF_EMPTY_ELEMENTS = Set.of("maxLength", "src");
    /** What a plain {@code onChange} updates: the first of these that the component has. */
    private static final List<String> CHANGED = List.of("checked", "value", "activeKey", "current");

    private ReactPlayables() {}

    static Playground.Playable of(Component component, Signature signature, String importLine) {
        Set<String> names = component.props().stream().map(Component.Prop::name).collect(Collectors.toSet());
        List<String> events = Stream.concat(
                        component.props().stream()
                                .filter(prop -> isCallback(prop, signature))
                                .map(Component.Prop::name),
                        DOM_CALLBACKS.stream().filter(signature.inherited()::contains))
                .distinct()
                .toList();
        boolean takesText = component.props().stream()
                .filter(prop -> prop.name().equals(CHILDREN))
                .findFirst()
                .map(prop -> typeOf(prop, signature).hasString())
                .orElse(signature.inherited().contains(CHILDREN)
                        && signature.inherited().stream().noneMatch(OF_EMPTY_ELEMENTS::contains));
        boolean showsText = takesText && names.stream().noneMatch(Playground.OWN_CONTENT::contains);
        Optional<String> label = Playground.labelOf(names, showsText);

        List<Control> controls = new ArrayList<>();
        for (Component.Prop prop : component.props()) {
            boolean hasControl = (prop.required() || !prop.deprecated())
                    && prop.name().matches("[\\w-]+")
                    && !events.contains(prop.name())
                    && !(takesText && prop.name().equals(CHILDREN));
            if (hasControl) {
                Alternatives type = typeOf(prop, signature);
                String event = updatedBy(prop.name(), names, events).orElse(null);
                Control.of(prop, type, Playground.wantsSample(prop, type, label), event)
                        .ifPresent(controls::add);
            }
        }
        Map<String, String> slots = takesText || component.unknown().contains("props")
                ? Map.of(CHILDREN, showsText ? component.name() : "")
                : Map.of();
        return new Playground.Playable(
                component.name(), component.tag(), component.name(), importLine, controls, slots, events);
    }

    private static boolean isCallback(Component.Prop prop, Signature signature) {
        return CALLBACK.matcher(prop.name()).matches()
                && !typeOf(prop, signature).hasString()
                && typeOf(prop, signature).literals().isEmpty();
    }

    /** Whatever React can render is entered as text. */
    private static Alternatives typeOf(Component.Prop prop, Signature signature) {
        return NODE.matcher(String.valueOf(prop.type())).matches()
                ? Alternatives.of(TEXT, 0)
                : Playground.typeOf(prop, signature);
    }

    /** {@code onOpenChange} for {@code open}, and {@code onChange} for the component's main value. */
    private static Optional<String> updatedBy(String prop, Set<String> props, List<String> events) {
        Stream<String> main = CHANGED.stream()
                .filter(props::contains)
                .limit(1)
                .filter(prop::equals)
                .map(name -> "onChange");
        return Stream.concat(Stream.of("on" + Names.pascal(prop) + "Change"), main)
                .filter(events::contains)
                .findFirst();
    }
}
