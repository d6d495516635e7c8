package dev.nuthatch.registry.push;

import dev.nuthatch.registry.library.LibraryRow;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table of refs that have been acted on. */
@ApplicationScoped
public class TrackedRefs implements PanacheRepository<TrackedRefRow> {

    /** Ref to commit. */
    @Transactional
    Map<String, String> of(String library) {
        return list("libraryId = (select l.id from LibraryRow l where l.name = ?1)", library).stream()
                .collect(Collectors.toMap(row -> row.name, row -> row.commitId));
    }

    /** Returns false if the ref is there already. A null commit is a deleted ref. */
    boolean moveTo(LibraryRow library, String ref, @Nullable String commit) {
        Optional<TrackedRefRow> known =
                find("libraryId = ?1 and name = ?2", library.id, ref).firstResultOptional();
        if (Objects.equals(known.map(row -> row.commitId).orElse(null), commit)) {
            return false;
        }
        TrackedRefRow row = known.orElseGet(TrackedRefRow::new);
        if (commit == null) {
            delete(row);
        } else {
            row.libraryId = library.id;
            row.name = ref;
            row.commitId = commit;
            persist(row);
        }
        return true;
    }
}
