package dev.nuthatch.common.diff;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two versions of one component. */
public final class ComponentDiff {
    private ComponentDiff() {}

    /** By the records alone, which have types only as text. */
    public static List<Change> between(Component from, Component to) {
        return between(from, null, to, null);
    }

    /** By the signatures that the records name. */
    public static List<Change> between(Component from, Component to, BlobStore blobs) {
        return between(
                from,
                Signature.stored(from, blobs).orElse(null),
                to,
                Signature.stored(to, blobs).orElse(null));
    }

    static List<Change> between(Component from, @Nullable Signature before, Component to, @Nullable Signature after) {
        List<Change> changes = new ArrayList<>();
        if (!from.tag().equals(to.tag())) {
            changes.add(new Change(
                    to.name(), "component", to.name(), Change.Type.CHANGED, true, "tag", from.tag(), to.tag()));
        }
        if (before != null && after != null) {
            changes.addAll(SignatureDiff.between(to.name(), before, after));
            inherits(from, before, to, after).ifPresent(changes::add);
        } else {
            // An earlier Nuthatch read the sources, and saw less. Only a prop that is gone is certain.
            boolean isSameReader = before == null && after == null;
            SignatureDiff.between(to.name(), Signature.of(from), Signature.of(to)).stream()
                    .filter(change -> isSameReader
                            || (before == null
                                    && change.kind().equals("prop")
                                    && change.change() == Change.Type.REMOVED))
                    .forEach(changes::add);
        }
        return changes;
    }

    /**
     * A React component takes other props of the DOM than before. Where the summaries are equal, only React's own types
     * have changed, and that is no change of the library.
     */
    private static Optional<Change> inherits(Component from, Signature before, Component to, Signature after) {
        boolean isKnown =
                Stream.of(before, after).noneMatch(one -> one.unknown().contains(Signature.Kind.PROP));
        List<String> lost = lacking(before, after);
        if (from.inherits().equals(to.inherits())
                || !isKnown
                || (lost.isEmpty() && lacking(after, before).isEmpty())) {
            return Optional.empty();
        }
        String reason = lost.isEmpty()
                ? null
                : "it no longer takes " + Change.shown(lost.get(0))
                        + (lost.size() > 1 ? " and " + (lost.size() - 1) + " more" : "");
        return Optional.of(new Change(
                to.name(),
                "component",
                to.name(),
                Change.Type.CHANGED,
                !lost.isEmpty(),
                "inherits",
                summary(from),
                summary(to),
                reason));
    }

    /** The props that one inherits and the other does not take at all. */
    private static List<String> lacking(Signature own, Signature other) {
        return ExportsDiff.lacking(own.inherited(), other.inherited())
                .filter(name -> !name.matches("key|ref")
                        && other.part(Signature.Kind.PROP, name).isEmpty())
                .toList();
    }

    private static @Nullable String summary(Component component) {
        return component.inherits().isEmpty() ? null : String.join(", ", component.inherits());
    }
}
