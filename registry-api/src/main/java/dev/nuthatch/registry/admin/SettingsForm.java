package dev.nuthatch.registry.admin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.admin.Setting.Kind;
import dev.nuthatch.registry.library.LibrarySettings;
import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Problem;
import java.util.List;

/** A group of a library's settings that are saved together. */
record SettingsForm(String id, String title, List<Setting> settings) {
    static final SettingsForm GENERAL = new SettingsForm(
            "general",
            "Access and releases",
            List.of(
                    Setting.of(Kind.FLAG, "private", "Private", "Reading it needs a token or a sign-in."),
                    Setting.choice(
                            "gate",
                            "Gate",
                            "What becomes of a release that breaks its users without a major bump.",
                            "warn",
                            "reject"),
                    Setting.of(
                            Kind.LIST,
                            "allowedPackages",
                            "Allowed npm names",
                            "Names that it may take even if the upstream registry has them, with commas between.")));

    static final SettingsForm REMOTE = new SettingsForm(
            "remote",
            "Remote",
            List.of(
                    Setting.of(
                            Kind.TEXT,
                            "remote",
                            "Repository URL",
                            "A git repository whose branches and tags are fetched and built. Empty for none."),
                    Setting.secret(
                            "remoteCredential",
                            "Credential",
                            "A token, or user:password. A new URL drops the old credential.",
                            library -> library.remoteCredential),
                    Setting.secret(
                            "webhookSecret",
                            "Webhook secret",
                            "Give the forge's push webhook the same one, with the URL below.",
                            library -> library.webhookSecret),
                    Setting.of(
                            Kind.NUMBER,
                            "pollSeconds",
                            "Seconds between fetches",
                            "With 0, only the webhook starts a fetch.")));

    static final SettingsForm STATUSES = new SettingsForm(
            "statuses",
            "Commit statuses",
            List.of(
                    Setting.choice(
                            "forge",
                            "Forge",
                            "It is told how each commit's build went, with a link to the preview.",
                            "none",
                            "github",
                            "gitlab",
                            "gitea"),
                    Setting.secret(
                            "forgeToken",
                            "Forge token",
                            "It needs the right to set statuses. Without it, the remote's credential is used.",
                            library -> library.forgeToken),
                    Setting.of(Kind.TEXT, "forgeApiUrl", "API URL", "Empty if it follows from the remote."),
                    Setting.of(Kind.TEXT, "forgeRepository", "Repository", "As owner/name. Empty for the remote's.")));

    static final SettingsForm OUTGOING_WEBHOOK = new SettingsForm(
            "webhook",
            "Outgoing webhook",
            List.of(
                    Setting.of(
                            Kind.TEXT,
                            "notifyUrl",
                            "Receiver's URL",
                            "Builds' results are posted there. Empty for none."),
                    Setting.secret(
                            "notifySecret",
                            "Signing secret",
                            "Give the receiver the same one, to check the signatures with.",
                            library -> library.notifySecret)));

    static final List<SettingsForm> ALL = List.of(GENERAL, REMOTE, STATUSES, OUTGOING_WEBHOOK);

    static SettingsForm named(String id) {
        return ALL.stream()
                .filter(form -> form.id.equals(id))
                .findFirst()
                .orElseThrow(() -> Problem.badRequest("The form does not say which settings it has"));
    }

    Fields fields(Form form) {
        ObjectNode body = Json.object();
        settings.forEach(setting -> setting.copy(form, body));
        return Fields.of(body, LibrarySettings.FIELDS);
    }
}
