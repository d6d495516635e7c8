package dev.nuthatch.common.diff;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Signature;
import java.util.ArrayList;
import java.util.List;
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
}
