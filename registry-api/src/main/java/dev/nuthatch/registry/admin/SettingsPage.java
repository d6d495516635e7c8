package dev.nuthatch.registry.admin;

import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.access.LibraryAdmin;
import dev.nuthatch.registry.access.TokenAdmin;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.library.StoredSecrets;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Amounts;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Draws the page with a library's settings and tokens. */
@Singleton
class SettingsPage {
    static final String TOKENS = "tokens";
    static final String DELETION = "delete";

    private static final List<String> SCOPES = List.of("read", "write", "usage");
    private static final String USUAL_TOKEN_DAYS = "90";

    /** What came of posting one of the page's forms, if anything. A refused form is shown again as it was typed. */
    record Outcome(String form, Form typed, String refusal, String newToken) {
        static final Outcome NONE = new Outcome("", Form.EMPTY, "", "");

        String refusalOf(String id) {
            return form.equals(id) ? refusal : "";
        }
    }

    public record Section(
            String id, String heading, List<Setting.Input> inputs, String refusal, boolean saved, boolean isRemote) {}

    private final Caller caller;
    private final TokenAdmin tokens;
    private final RegistrySettings settings;
    private final StoredSecrets secrets;

    SettingsPage(Caller caller, TokenAdmin tokens, RegistrySettings settings, StoredSecrets secrets) {
        this.caller = caller;
        this.tokens = tokens;
        this.settings = settings;
        this.secrets = secrets;
    }

    Response.ResponseBuilder of(String name, HttpServerRequest request, Outcome outcome) {
        LibraryRow library = caller.administered(name);
        Map<String, Object> model = new HashMap<>();
        model.put("library", name);
        model.put(
                "sections",
                SettingsForm.ALL.stream()
                        .map(form -> section(form, library, outcome, form.id().equals(request.getParam("saved"))))
                        .toList());
        model.put("secretProblem", secrets.problem(library).orElse(""));
        model.put("webhookUrl", PublicUrls.of(settings, request).base() + "/hooks/" + name);
        model.put("fetchedAt", library.fetchedAt == null ? "" : Amounts.time(library.fetchedAt));
        model.put("fetchProblem", library.fetchProblem == null ? "" : library.fetchProblem);
        model.put(
                "tokens",
                tokens.after(name, 0, Integer.MAX_VALUE).stream()
                        .map(TokenLine::of)
                        .sorted(Comparator.comparing(
                                        (TokenLine line) -> line.ended().isEmpty())
                                .thenComparing(TokenLine::id)
                                .reversed())
                        .toList());
        boolean again = !outcome.refusalOf(TOKENS).isEmpty();
        model.put("tokenLabel", again ? outcome.typed.text("label") : "");
        model.put("tokenDays", again ? outcome.typed.text("days") : USUAL_TOKEN_DAYS);
        model.put("scopes", Setting.Choice.among(SCOPES, again ? outcome.typed.text("scope") : ""));
        model.put("newToken", outcome.newToken);
        model.put("tokenRefusal", outcome.refusalOf(TOKENS));
        model.put("deletionRefusal", outcome.refusalOf(DELETION));
        return Html.page(request, "admin-library", "Settings · " + name, model);
    }

    private static Section section(SettingsForm form, LibraryRow library, Outcome outcome, boolean saved) {
        String refusal = outcome.refusalOf(form.id());
        Map<String, String> stored = LibraryAdmin.openValues(library);
        List<Setting.Input> inputs = form.settings().stream()
                .map(setting -> setting.input(
                        library,
                        refusal.isEmpty()
                                ? stored.getOrDefault(setting.field(), "")
                                : outcome.typed.text(setting.field())))
                .toList();
        return new Section(form.id(), form.title(), inputs, refusal, saved, form.equals(SettingsForm.REMOTE));
    }
}
