package dev.nuthatch.registry.access;

import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.audit.AuditLog;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Problem;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Who is asking. Every route gets its library from here. No refusal differs between a private library and one that does
 * not exist.
 */
@RequestScoped
public class Caller {
    static final String USAGE_ONLY = "The token may only report usage";

    private final HttpServerRequest request;
    private final Libraries libraries;
    private final AuditLog log;
    private final SignInLimit limit;
    private final Credentials offered;
    private final List<Grant> grants = new ArrayList<>();
    private final List<Long> usageLibraries = new ArrayList<>();
    private final List<TokenCheck.Refused> refused = new ArrayList<>();

    Caller(
            RoutingContext context,
            RegistrySettings settings,
            Tokens tokens,
            Sessions sessions,
            Libraries libraries,
            AuditLog log,
            SignInLimit limit) {
        this.request = context.request();
        this.libraries = libraries;
        this.log = log;
        this.limit = limit;
        this.offered = Credentials.of(request, settings);
        offered.session().flatMap(sessions::grantOf).ifPresent(grants::add);
        for (String token : offered.tokens()) {
            TokenCheck check = tokens.check(token);
            if (check instanceof TokenCheck.Granted granted) {
                grants.add(granted.grant());
            } else if (check instanceof TokenCheck.UsageOnly usage) {
                usageLibraries.add(usage.libraryId());
            } else if (check instanceof TokenCheck.Refused refusal) {
                refused.add(refusal);
            }
        }
        if (offered.source() == Credentials.Source.HEADER) {
            refused.forEach(refusal -> TokenNotices.note(context, refusal.reason()));
        }
    }

    /** Notes in the audit log what the caller did to a library. {@code detail} must hold no secret. */
    public void audit(Action action, String library, String detail) {
        log.record(actor(libraries.named(library)), action, library, detail);
    }

    /** Notes in the audit log what the admin did to the whole registry. */
    public void audit(Action action, String detail) {
        log.record(actor(Optional.empty()), action, null, detail);
    }

    /** The caller's name in the audit log. A browser can hold several tokens: this names the one that allows the change. */
    public String actor(Optional<LibraryRow> library) {
        return grants.stream()
                .filter(Grant::isAdmin)
                .findFirst()
                .or(() -> grants.stream()
                        .filter(grant -> library.filter(grant::writes).isPresent())
                        .findFirst())
                .orElseGet(this::firstGrant)
                .actor();
    }

    public boolean isAdmin() {
        return grants.stream().anyMatch(Grant::isAdmin);
    }

    /** A session counts, and a usage token does not. */
    public boolean hasToken() {
        return !grants.isEmpty();
    }

    public boolean mayRead(LibraryRow library) {
        return !library.restricted || grantFor(library).isPresent();
    }

    /** By name. */
    public List<LibraryRow> visible() {
        return libraries.listAll().stream()
                .filter(this::mayRead)
                .sorted(Comparator.comparing(library -> library.name))
                .toList();
    }

    public Optional<LibraryRow> find(String name) {
        return libraries.named(name).filter(this::mayRead);
    }

    public LibraryRow readable(String name) {
        return find(name).orElseThrow(() -> Libraries.missing(name));
    }

    public boolean mayWrite(LibraryRow library) {
        return grants.stream().anyMatch(grant -> grant.writes(library));
    }

    /** The library need not exist: the admin's first push creates it. */
    public void requireWriter(String name) {
        requireToken();
        if (!isAdmin() && find(name).filter(this::mayWrite).isEmpty()) {
            throw new Problem(
                    Response.Status.FORBIDDEN, (isUser() ? "You" : "The token") + " may not write to '" + name + "'");
        }
    }

    public LibraryRow writable(String name) {
        requireWriter(name);
        return readable(name);
    }

    /** The libraries that it may report usage to, by name. It may be unable to read them. */
    public List<LibraryRow> reportable() {
        if (usageLibraries.isEmpty()) {
            requireToken();
            if (grants.stream().noneMatch(Grant::writesSomewhere)) {
                throw new Problem(
                        Response.Status.FORBIDDEN, "The token may only read. Reporting needs the scope usage or write");
            }
        }
        return libraries.listAll().stream()
                .filter(library -> mayWrite(library) || usageLibraries.contains(library.id))
                .sorted(Comparator.comparing(library -> library.name))
                .toList();
    }

    public LibraryRow reportable(String name) {
        return reportable().stream()
                .filter(library -> library.name.equals(name))
                .findFirst()
                .orElseThrow(() -> isAdmin()
                        ? Libraries.missing(name)
                        : new Problem(Response.Status.FORBIDDEN, "The token may not report usage to '" + name + "'"));
    }

    public void requireAdmin() {
        requireToken();
        if (!isAdmin()) {
            throw new Problem(
                    Response.Status.FORBIDDEN, isUser() ? "This is only for admins" : "This needs the admin's token");
        }
    }

    public LibraryRow administered(String name) {
        requireAdmin();
        return readable(name);
    }

    public void requireToken() {
        if (hasToken()) {
            return;
        }
        if (!usageLibraries.isEmpty()) {
            throw new Problem(Response.Status.FORBIDDEN, USAGE_ONLY);
        }
        if (!refused.isEmpty()) {
            TokenCheck.Refused token = refused.get(0);
            throw limit.refuse(request, token, new Problem(Response.Status.UNAUTHORIZED, token.reason()));
        }
        throw new Problem(Response.Status.UNAUTHORIZED, whatIsMissing());
    }

    private String whatIsMissing() {
        if (offered.source() == Credentials.Source.ANOTHER_SITE) {
            return Credentials.CROSS_SITE;
        } else if (offered.session().isPresent()) {
            return "Your session has ended. Sign in again";
        }
        return String.valueOf(request.getHeader("Accept")).contains("text/html")
                ? "Sign in to see this"
                : "This needs a token. Give it as Bearer, or as the password with any user name";
    }

    private boolean isUser() {
        return grants.stream().anyMatch(Grant.User.class::isInstance);
    }

    /** The session if there is one, or else the token that was given last. */
    Grant firstGrant() {
        requireToken();
        return grants.get(0);
    }

    Optional<Grant> grantFor(LibraryRow library) {
        return grants.stream().filter(grant -> grant.reads(library)).findFirst();
    }

    /** The user's name, or a token's label, or else its library. */
    String name() {
        Grant grant = firstGrant();
        if (grant instanceof Grant.LibraryToken token) {
            return token.label().isEmpty() ? libraries.findById(token.libraryId()).name : token.label();
        }
        return grant instanceof Grant.User user ? user.name() : grant.actor();
    }
}
