package dev.nuthatch.registry.access;

import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.audit.AuditLog;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.web.Problem;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;

/** Checks a token that is typed into the sign-in form or into {@code npm login}. */
@Singleton
class TokenSignIns {
    private final Tokens tokens;
    private final Libraries libraries;
    private final SignInLimit limit;
    private final AuditLog log;

    TokenSignIns(Tokens tokens, Libraries libraries, SignInLimit limit, AuditLog log) {
        this.tokens = tokens;
        this.libraries = libraries;
        this.limit = limit;
        this.log = log;
    }

    /**
     * Refuses with 403 rather than 401, for which clients show words of their own.
     *
     * @param client for the audit log
     * @param whenUnknown the refusal of what never was a token
     */
    void admit(HttpServerRequest request, String token, String client, String whenUnknown) {
        TokenCheck check = tokens.check(token);
        if (check instanceof TokenCheck.Refused refused) {
            throw limit.refuse(
                    request,
                    refused,
                    new Problem(Response.Status.FORBIDDEN, refused.issued() ? refused.reason() : whenUnknown));
        }
        if (!(check instanceof TokenCheck.Granted granted)) {
            throw new Problem(Response.Status.FORBIDDEN, Caller.USAGE_ONLY);
        }
        log.record(
                granted.grant().actor(),
                Action.SIGN_IN,
                granted.grant() instanceof Grant.LibraryToken own ? libraries.findById(own.libraryId()).name : null,
                "From " + limit.addressOf(request) + ", with " + client);
    }
}
