package dev.nuthatch.registry.access;

import dev.nuthatch.registry.web.Amounts;
import dev.nuthatch.registry.web.Visitor;
import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.BlockingOperationControl;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/** Tells the pages' header who is signed in. */
@Singleton
@Unremovable
class Visitors implements Visitor.Finder {
    private static final Logger LOG = Logger.getLogger(Visitors.class);

    private final Caller caller;

    Visitors(Caller caller) {
        this.caller = caller;
    }

    @Override
    public Visitor find(HttpServerRequest request) {
        if (!Credentials.mayBeIn(request)) {
            return Visitor.STRANGER;
        }
        // A URL that no route takes is refused on the event loop, which may not wait for the database.
        if (!BlockingOperationControl.isBlockingAllowed()) {
            return Visitor.UNKNOWN;
        }
        try {
            if (!caller.hasToken()) {
                return Visitor.STRANGER;
            }
            String until = caller.firstGrant() instanceof Grant.User user ? Amounts.time(user.until()) : "";
            return new Visitor(true, caller.name(), caller.isAdmin(), until);
        } catch (RuntimeException e) {
            // The page may be the one that reports this very fault.
            LOG.debug("The visitor could not be looked up", e);
            return Visitor.UNKNOWN;
        }
    }
}
