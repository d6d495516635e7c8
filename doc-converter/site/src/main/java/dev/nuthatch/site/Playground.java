package dev.nuthatch.site;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Signature;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a playground on a page, as data from which the site's script makes the controls. */
final class Playground {
    /** The attribute of the element that {@link Reference} leaves where it goes. Its value is the heading's level. */
    static final String PLACE = "data-playground-place";

    private static final Pattern MARK = Pattern.compile("<div " + PLACE + "=\"(\\d)\"></div>");
    private static final Pattern ID = Pattern.compile("<h\\d[^>]*? id=\"([^\"]*)\"");
    /** Optional props without which a component shows next to nothing. Of the labels, the first that it has is set. */
    private static final List<String> LABELS = List.of("title", "label", "text", "message", "content", "placeholder");

    private static final Set<String> LISTS = Set.of("options", "items", "actions", "columns");
    /** A component that has one of these fills its default slot by itself. */
    static final Set<String> OWN_CONTENT =
            Set.of("options", "items", "actions", "placeholder", "percentage", "src", "columns", "data");

    /** @param modelProp the prop that a plain {@code v-model} binds */
    record Data(Framework framework, String modelProp, List<Playable> components) {}

    /**
     * @param element its name in the code to copy
     * @param importLine empty if that code relies on the library being installed as a plugin
     * @param slots the text that each starts with
     */
    record Playable(
            String name,
            String tag,
            String element,
            String importLine,
            List<Control> props,
            Map<String, String> slots,
            List<String> events) {}

    private final Records records;
    private final Framework framework;
    private final String packageName;

    Playground(Records records, Framework framework, String packageName) {
        this.records = records;
        this.framework = framework;
        this.packageName = packageName;
    }

    /** The page with nothing at the playground's place. */
    static Page without(Page page) {
        return with(page, MARK.matcher(page.html()).replaceFirst(""), page.sections());
    }

    /** The data for these components. Empty if none has anything to set, as a plugin has not. */
    String data(List<Component> components) {
        List<Playable> playable = components.stream()
                .map(this::playable)
                .filter(one -> !one.props().isEmpty()
                        || !one.slots().isEmpty()
                        || !one.events().isEmpty())
                .toList();
        return playable.isEmpty() ? "" : Json.text(new Data(framework, framework.modelProp(), playable));
    }

    static Page addedTo(Page page, String data, String frameUrl, String locale) {
        Matcher mark = MARK.matcher(page.html());
        if (data.isEmpty() || !mark.find()) {
            return without(page);
        }
        String before = page.html().substring(0, mark.start());
        String id = page.html().contains(" id=\"playground\"") ? "nh-playground" : "playground";
        String heading = Resources.word(locale, "playground");
        String html = Resources.render(
                "playground",
                Map.of(
                        "level",
                        mark.group(1),
                        "id",
                        id,
                        "heading",
                        heading,
                        "needsScript",
                        Resources.word(locale, "needsScript"),
                        "data",
                        data,
                        "src",
                        frameUrl + "&live",
                        "sandbox",
                        SiteFile.SANDBOX,
                        "title",
                        page.title() + ": " + heading));
        Set<String> later = ID.matcher(page.html().substring(mark.end()))
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
        List<Page.Section> sections = new ArrayList<>(page.sections());
        int at = (int) sections.stream()
                .takeWhile(section -> !later.contains(section.id()))
                .count();
        sections.add(at, new Page.Section(Integer.parseInt(mark.group(1)), id, heading, ""));
        return with(page, before + html + page.html().substring(mark.end()), sections);
    }

    static Page with(Page page, String html, List<Page.Section> sections) {
        return new Page(page.title(), page.description(), page.file(), html, sections, page.markdown());
    }

    private Playable playable(Component component) {
        Signature signature = records.signature(component);
        if (framework == Framework.REACT) {
            return ReactPlayables.of(component, signature, records.importLine(component, packageName));
        }
        List<String> events = events(component);
        Set<String> props = component.props().stream().map(Component.Prop::name).collect(Collectors.toSet());
        Map<String, String> slots = new LinkedHashMap<>();
        boolean takesText =
                component.slots().stream().anyMatch(slot -> slot.name().equals("default"));
        boolean showsText = takesText && props.stream().noneMatch(OWN_CONTENT::contains);
        if (takesText || component.unknown().contains("slots")) {
            slots.put("default", showsText ? component.name() : "");
        }
        component.slots().stream()
                .filter(slot -> !slot.deprecated() && slot.name().matches("[\\w:-]+"))
                .forEach(slot -> slots.putIfAbsent(slot.name(), ""));
        Optional<String> label = labelOf(props, showsText);

        List<Control> controls = new ArrayList<>();
        for (Component.Prop prop : component.props()) {
            if ((prop.deprecated() && !prop.required())
                    || !prop.name().matches("[\\w:-]+")
                    || eventOf(prop).isPresent()) {
                continue;
            }
            Alternatives type = typeOf(prop, signature);
            String event = Stream.of(framework.modelEvent(prop.name()), Names.event("update:" + prop.name()))
                    .filter(events::contains)
                    .findFirst()
                    .orElse(null);
            Control.of(prop, type, wantsSample(prop, type, label), event).ifPresent(controls::add);
        }

        // A tag with a prefix is how the library's own docs write it.
        String importLine = records.importLine(component, packageName);
        boolean byTag = importLine.isEmpty()
                || framework == Framework.VUE2
                || !Names.folded(component.tag()).equals(Names.folded(component.name()));
        return new Playable(
                component.name(),
                component.tag(),
                byTag ? component.tag() : component.name(),
                byTag ? "" : importLine,
                controls,
                slots,
                events);
    }

    /** The prop that starts with a text, if there is one. */
    static Optional<String> labelOf(Set<String> props, boolean showsText) {
        return LABELS.stream()
                .limit(showsText ? 1 : LABELS.size())
                .filter(props::contains)
                .findFirst();
    }

    static boolean wantsSample(Component.Prop prop, Alternatives type, Optional<String> label) {
        boolean isBlank = String.valueOf(prop.defaultValue()).matches("null|undefined|''|\\[]");
        boolean isLabel = label.equals(Optional.of(prop.name())) && type.hasString();
        return isBlank && (isLabel || LISTS.contains(prop.name()));
    }

    static Alternatives typeOf(Component.Prop prop, Signature signature) {
        int shape = signature.parts().stream()
                .filter(part -> part.kind() == Signature.Kind.PROP
                        && Names.folded(part.name()).equals(Names.folded(prop.name())))
                .mapToInt(Signature.Part::shape)
                .findFirst()
                .orElse(0);
        return Alternatives.of(signature.shapes(), shape);
    }

    /** Of two spellings of one event, that with a colon. */
    private List<String> events(Component component) {
        Map<String, String> events = new LinkedHashMap<>();
        Stream.concat(
                        component.events().stream().map(Component.Member::name),
                        component.props().stream().flatMap(prop -> eventOf(prop).stream()))
                .forEach(name ->
                        events.merge(Names.folded(name), name, (first, later) -> later.contains(":") ? later : first));
        return List.copyOf(events.values());
    }

    /** In Vue 3, a listener is a prop, and some libraries declare it as one. */
    private Optional<String> eventOf(Component.Prop prop) {
        boolean isListener = framework == Framework.VUE3
                && prop.name().startsWith("on-")
                && !String.valueOf(prop.type()).matches("(string|number|boolean|[ |])+");
        return isListener ? Optional.of(Names.event(prop.name().substring("on-".length()))) : Optional.empty();
    }
}
