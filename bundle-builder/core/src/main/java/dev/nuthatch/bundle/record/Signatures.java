package dev.nuthatch.bundle.record;

import dev.nuthatch.bundle.toolchain.ApiFacts;
import dev.nuthatch.common.component.Shape;
import dev.nuthatch.common.component.Signature;
import dev.nuthatch.common.component.Signature.Kind;
import dev.nuthatch.common.component.Signature.Part;
import dev.nuthatch.common.component.TypeTexts;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns what the worker has read into what a diff compares. */
final class Signatures {
    private Signatures() {}

    static Signature of(ApiFacts.OfComponent facts, List<String> cssVariables) {
        List<Shape> shapes = new ArrayList<>(facts.shapes().isEmpty() ? List.of(Shape.UNREAD) : facts.shapes());
        Map<String, Part> parts = new LinkedHashMap<>();
        for (ApiFacts.Member member : facts.members()) {
            String name = spelling(facts, member);
            parts.computeIfAbsent(
                    member.kind() + " " + name,
                    key -> new Part(
                            member.kind(),
                            name,
                            member.type(),
                            member.shape() == 0 && member.kind() == Kind.PROP
                                    ? TypeTexts.addTo(shapes, member.type())
                                    : member.shape(),
                            member.required(),
                            member.initial(),
                            member.internal()));
        }
        cssVariables.forEach(name -> parts.put(name, Part.named(Kind.CSS_VARIABLE, name)));
        return new Signature(List.copyOf(parts.values()), shapes, facts.unknown(), facts.inherited());
    }

    static Signature of(String name, ApiFacts.OfExport export) {
        Part part = new Part(export.kind(), name, export.type(), export.shape(), false, null, false);
        return new Signature(List.of(part), export.shapes(), List.of(), List.of());
    }

    /** As a Vue template writes it. React's members keep their names. */
    static String spelling(ApiFacts.OfComponent facts, ApiFacts.Member member) {
        return switch (facts.isReact() ? Kind.METHOD : member.kind()) {
            case PROP -> Names.kebab(member.name());
            case EVENT -> Names.event(member.name());
            default -> member.name();
        };
    }
}
