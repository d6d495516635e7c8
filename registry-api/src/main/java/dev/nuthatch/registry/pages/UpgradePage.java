package dev.nuthatch.registry.pages;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.diff.ApiDiff;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.component.Diffs;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Amounts;
import dev.nuthatch.registry.web.Html;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** A diff, as notes for someone who is about to upgrade. */
@Path("/libraries/{library}/diff")
public class UpgradePage {
    private final Caller caller;
    private final Cards cards;
    private final Versions versions;
    private final Diffs diffs;

    record Choice(String name, boolean isFrom, boolean isTo) {}

    record SizeRow(String component, String before, String after, String difference) {}

    UpgradePage(Caller caller, Cards cards, Versions versions, Diffs diffs) {
        this.caller = caller;
        this.cards = cards;
        this.versions = versions;
        this.diffs = diffs;
    }

    @GET
    @Operation(hidden = true)
    public Response show(
            @PathParam("library") String name,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to,
            HttpServerRequest request) {
        LibraryRow library = caller.readable(name);
        Diffs.Comparison compared = diffs.compare(library, from, to);
        ApiDiff diff = compared.diff();
        int breaking = diff.breaking().size();
        List<SizeRow> sizes = Stream.concat(
                        Stream.of(diff.size()),
                        diff.sizes().stream()
                                .filter(size -> growth(size) != 0)
                                .sorted(Comparator.comparing(size -> -Math.abs(growth(size)))))
                .map(size -> new SizeRow(
                        requireNonNullElse(size.component(), "All components"),
                        Amounts.bytes(size.from().gzip()),
                        Amounts.bytes(size.to().gzip()),
                        (growth(size) > 0 ? "+" : "") + Amounts.bytes(growth(size))))
                .toList();
        Map<String, Object> model = cards.model(library, "releases");
        model.putAll(Map.of(
                "bump",
                diff.bump(),
                "verdict",
                breaking == 0
                        ? "Nothing in the API breaks."
                        : breaking == 1 ? "One change can break your app." : breaking + " changes can break your app.",
                "picker",
                picker(versions.namesWithPackage(library), compared.from(), compared.to()),
                "sections",
                ChangeSection.of(diff.changes()),
                "sizes",
                sizes));
        return Html.page(request, "upgrade", "Upgrading from " + compared.from() + " to " + compared.to(), model)
                .build();
    }

    static List<Choice> picker(List<String> names, String from, String to) {
        return names.stream()
                .map(name -> new Choice(name, name.equals(from), name.equals(to)))
                .toList();
    }

    private static int growth(ApiDiff.SizeChange size) {
        return size.to().gzip() - size.from().gzip();
    }
}
