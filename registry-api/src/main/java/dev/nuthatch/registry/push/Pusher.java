package dev.nuthatch.registry.push;

import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.audit.AuditLog;
import dev.nuthatch.registry.library.LibraryRow;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Who is changing a library's refs or sending it a package, as it was when they began.
 *
 * @param library the id of the library that they were let into; null for the admin's push that will create it
 * @param remote whether the library follows a remote, which then chooses its default branch
 * @param actor their name in the audit log
 */
public record Pusher(boolean admin, @Nullable Long library, boolean remote, String actor) {
    /** The registry itself. */
    public Pusher(boolean admin, @Nullable Long library, boolean remote) {
        this(admin, library, remote, AuditLog.REGISTRY);
    }

    public static Pusher of(Caller caller, Optional<LibraryRow> library) {
        Pusher pusher = of(caller.isAdmin(), library);
        return new Pusher(pusher.admin, pusher.library, pusher.remote, caller.actor(library));
    }

    public static Pusher of(boolean admin, Optional<LibraryRow> library) {
        return new Pusher(
                admin,
                library.map(row -> row.id).orElse(null),
                library.map(row -> row.remoteUrl).isPresent());
    }

    /** Whether their library has been deleted since, even if another now has its name. */
    public boolean hasLost(Optional<LibraryRow> now) {
        return library != null && now.filter(row -> library.equals(row.id)).isEmpty();
    }
}
