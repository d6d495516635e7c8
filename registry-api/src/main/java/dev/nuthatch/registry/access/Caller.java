package dev.nuthatch.registry.access;

import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.audit.AuditLog;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Problem;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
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

    private final Libraries libraries;
    private final Tokens tokens;
    private final AuditLog log;
    private final List<String> offered;
    private final List<Grant> grants;

    Caller(RoutingContext context, RegistrySettings settings, Tokens tokens, Libraries libraries, AuditLog log) {
        this.log = log;
        this.libraries = libraries;
        this.tokens = tokens;
        this.offered = Credentials.of(context.request(), settings);
        this.grants = offered.stream()
                .flatMap(token -> tokens.grantOf(token).stream())
                .toList();
    }

    /** Notes in the audit log what the caller did to a library. {@code detail} must hold no secret. */
    public void audit(Action action, String library, String detail) {
        log.record(isAdmin() ? "admin" : "token " + firstGrant().tokenId(), action, library, detail);
    }

    public boolean isAdmin() {
        return grants.contains(Grant.ADMIN);
    }

    /** A usage token does not count. */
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
        return grants.stream().anyMatch(grant -> grant.covers(library) && grant.writes());
    }

    /** The library need not exist: the admin's first push creates it. */
    public void requireWriter(String name) {
        requireToken();
        if (!isAdmin() && find(name).filter(this::mayWrite).isEmpty()) {
            throw new Problem(Response.Status.FORBIDDEN, "The token may not write to '" + name + "'");
        }
    }

    public LibraryRow writable(String name) {
        requireWriter(name);
        return readable(name);
    }

    /** The libraries that it may report usage to, by name. It may be unable to read them. */
    public List<LibraryRow> reportable() {
        List<Long> granted = usageLibraries();
        if (granted.isEmpty()) {
            requireToken();
            if (grants.stream().noneMatch(Grant::writes)) {
                throw new Problem(
                        Response.Status.FORBIDDEN, "The token may only read. Reporting needs the scope usage or write");
            }
        }
        return libraries.listAll().stream()
                .filter(library -> mayWrite(library) || granted.contains(library.id))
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

    private List<Long> usageLibraries() {
        return offered.stream()
                .flatMap(token -> tokens.reportsTo(token).stream())
                .toList();
    }

    public void requireAdmin() {
        requireToken();
        if (!isAdmin()) {
            throw new Problem(Response.Status.FORBIDDEN, "This needs the admin's token");
        }
    }

    public LibraryRow administered(String name) {
        requireAdmin();
        return readable(name);
    }

    public void requireToken() {
        if (!hasToken()) {
            if (!usageLibraries().isEmpty()) {
                throw new Problem(Response.Status.FORBIDDEN, USAGE_ONLY);
            }
            throw new Problem(
                    Response.Status.UNAUTHORIZED,
                    offered.isEmpty()
                            ? "This needs a token. Give it as Bearer, or as the password with any user name"
                            : "The token is not valid");
        }
    }

    Grant firstGrant() {
        requireToken();
        return grants.get(0);
    }

    Optional<Grant> grantFor(LibraryRow library) {
        return grants.stream().filter(grant -> grant.covers(library)).findFirst();
    }
}
