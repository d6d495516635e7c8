package dev.nuthatch.registry.push;

import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.audit.AuditLog;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.transport.ReceiveCommand;
import org.jboss.logging.Logger;

/** Notes in the audit log each ref that a push or a fetch has moved. */
@Singleton
public class RefAudit {
    private static final Logger LOG = Logger.getLogger(RefAudit.class);

    private final AuditLog log;

    RefAudit(AuditLog log) {
        this.log = log;
    }

    /** The refs have moved by now, so a fault here must not fail the push. The entries then go to the service's log. */
    public void record(String actor, Action action, String library, Collection<ReceiveCommand> commands) {
        List<String> moves = commands.stream()
                .filter(command -> command.getResult() == ReceiveCommand.Result.OK)
                .map(RefAudit::describe)
                .toList();
        try {
            if (!moves.isEmpty()) {
                QuarkusTransaction.requiringNew()
                        .run(() -> moves.forEach(move -> log.record(actor, action, library, move)));
            }
        } catch (RuntimeException e) {
            LOG.errorf(e, "The audit log lacks a %s to %s by %s: %s", action.id(), library, actor, moves);
        }
    }

    private static String describe(ReceiveCommand command) {
        return command.getRefName()
                + switch (command.getType()) {
                    case CREATE -> " created at " + brief(command.getNewId());
                    case DELETE -> " deleted, from " + brief(command.getOldId());
                    case UPDATE, UPDATE_NONFASTFORWARD ->
                        ": " + brief(command.getOldId()) + " → " + brief(command.getNewId());
                };
    }

    private static String brief(ObjectId id) {
        return id.abbreviate(12).name();
    }
}
