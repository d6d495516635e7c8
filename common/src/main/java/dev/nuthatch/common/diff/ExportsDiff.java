package dev.nuthatch.common.diff;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Declared;
import dev.nuthatch.common.component.Signature;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Compares what two versions export besides their components, which are told of by themselves. */
final class ExportsDiff {
    private ExportsDiff() {}

    static List<Change> between(LibraryApi from, LibraryApi to, Set<String> components) {
        List<Change> changes = new ArrayList<>();
        List<String> before = from.exports();
        List<String> after = to.exports();
        if (before != null && after != null) {
            lacking(before, after)
                    .filter(name -> !components.contains(name))
                    .forEach(name -> changes.add(Change.presence(null, "export", name, false)));
            lacking(after, before)
                    .filter(name -> !components.contains(name))
                    .forEach(name -> changes.add(Change.presence(null, "export", name, true)));
        }
        Declared was = from.declared();
        Declared now = to.declared();
        if (was == null || now == null) {
            return changes;
        }
        components.stream()
                .filter(name -> isNoLongerCallable(name, was, now))
                .forEach(name -> changes.add(Change.presence(null, "function", name, false)));
        Set<String> names = new TreeSet<>(was.exports().keySet());
        names.addAll(now.exports().keySet());
        names.removeAll(components);
        changes.forEach(change -> names.remove(change.name()));
        for (String name : names) {
            Signature old = was.exports().get(name);
            Signature next = now.exports().get(name);
            if (old != null && next != null && kindOf(old) == kindOf(next)) {
                changes.addAll(SignatureDiff.between(null, old, next));
            } else if (Component.isPart(name) && (old == null || next == null)) {
                // A function such as Form.useForm is not among the root's exports.
                changes.add(Change.presence(null, "function", name, next != null));
            } else if (old == null && next != null && kindOf(next) == Signature.Kind.TYPE) {
                changes.add(Change.presence(null, "type", name, true));
            } else if (next == null && old != null && kindOf(old) == Signature.Kind.TYPE) {
                changes.add(Change.presence(null, "type", name, false));
            } else if (next != null && old != null && kindOf(old) == Signature.Kind.FUNCTION) {
                changes.add(Change.presence(null, "function", name, false));
            }
        }
        return changes;
    }

    /** A function has given its name to a component. */
    private static boolean isNoLongerCallable(String name, Declared was, Declared now) {
        Signature old = was.exports().get(name);
        Declared.Traits next = now.traits().get(name);
        return old != null && kindOf(old) == Signature.Kind.FUNCTION && next != null && !next.callable();
    }

    /** The names of the first list that the second lacks, in order. */
    static Stream<String> lacking(List<String> own, List<String> other) {
        Set<String> others = new HashSet<>(other);
        return own.stream().filter(name -> !others.contains(name)).sorted();
    }

    private static Signature.Kind kindOf(Signature export) {
        return export.parts().get(0).kind();
    }
}
