package dev.nuthatch.registry.admin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.registry.harness.Browser;
import dev.nuthatch.registry.harness.Registry;
import dev.nuthatch.registry.harness.Surroundings;
import dev.nuthatch.registry.harness.TestLibrary;
import dev.nuthatch.registry.library.LibrarySettings;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.http.HttpResponse;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The admin's forms, where they differ from REST. SignInIT fills them in in a browser. */
@QuarkusTest
class FormsTest {
    @Inject
    Registry registry;

    private Browser admin;
    private TestLibrary library;
    private String page;

    @BeforeEach
    void signIn() {
        admin = Browser.withToken(registry, Surroundings.ADMIN_TOKEN);
        library = registry.newLibrary();
        page = "/admin/libraries/" + library.name();
    }

    private String setting(String field) {
        return registry.admin("GET", library.api(""), Map.of()).path(field).toString();
    }

    @Test
    void everySettingIsInAForm() {
        assertThat(SettingsForm.ALL.stream()
                        .flatMap(form -> form.settings().stream())
                        .map(Setting::field))
                .containsExactlyInAnyOrderElementsOf(LibrarySettings.FIELDS.stream()
                        .filter(field -> !field.equals("name"))
                        .toList());
    }

    @Test
    void anUncheckedBoxAndAnEmptyListAreSavedToo() {
        admin.post(page, Map.of("form", "general", "private", "true", "gate", "reject", "allowedPackages", "a, @b/c"));
        assertThat(setting("private") + setting("gate") + setting("allowedPackages"))
                .isEqualTo("true\"reject\"[\"a\",\"@b/c\"]");

        admin.post(page, Map.of("form", "general", "gate", "reject"));
        assertThat(setting("private") + setting("allowedPackages")).isEqualTo("false[]");
    }

    @Test
    void aSecretIsNeverShownAndStaysUntilItIsRemoved() {
        admin.post(page, Map.of("form", "remote", "pollSeconds", "0", "webhookSecret", "hush-hush"));
        admin.post(page, Map.of("form", "remote", "pollSeconds", "60"));
        assertThat(setting("hasWebhookSecret")).isEqualTo("true");
        assertThat(admin.get(page).body())
                .contains("remove-webhookSecret", "name=\"pollSeconds\" value=\"60\"")
                .doesNotContain("hush-hush");

        admin.post(page, Map.of("form", "remote", "pollSeconds", "60", "remove-webhookSecret", "true"));
        assertThat(setting("hasWebhookSecret")).isEqualTo("false");
    }

    @Test
    void aRefusedFormSavesNothingAndComesBackAsTypedButForItsSecrets() {
        HttpResponse<String> answer = admin.post(
                page, Map.of("form", "remote", "pollSeconds", "7", "remote", "\"><b>x", "webhookSecret", "hush-hush"));

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body())
                .contains("SSH is not supported", "value=\"7\"", "&quot;&gt;&lt;b&gt;x")
                .doesNotContain("hush-hush");
        assertThat(setting("pollSeconds")).isEqualTo("300");
    }

    @Test
    void notificationsAreSetUpAndTheirSecretsStayOutOfTheLog() {
        String api = "https://forge.invalid/api/v1";
        admin.post(
                page,
                Map.of(
                        "form",
                        "statuses",
                        "forge",
                        "gitea",
                        "forgeToken",
                        "hush",
                        "forgeApiUrl",
                        api,
                        "forgeRepository",
                        "acme/ui"));
        admin.post(
                page, Map.of("form", "webhook", "notifyUrl", "https://chat.invalid/?key=hush", "notifySecret", "hush"));

        assertThat(setting("forge") + setting("hasForgeToken") + setting("hasNotifySecret"))
                .isEqualTo("\"gitea\"truetrue");
        assertThat(admin.get(page).body()).contains("<option selected>gitea", "value=\"acme/ui\"");
        assertThat(admin.get("/admin/audit?library=" + library.name()).body())
                .contains("forge: none → gitea", "forgeToken set", "notifyUrl set; notifySecret set")
                .doesNotContain("hush");
    }

    @Test
    void aTakenNameAndBadDaysAreRefusedWithTheCause() {
        assertThat(admin.post("/admin", Map.of("name", library.name())).body()).contains("already");
        assertThat(admin.post(page + "/tokens", Map.of("scope", "read", "days", "0"))
                        .body())
                .contains("from 1 to 9999 days")
                .doesNotContain("nh_");
    }
}
