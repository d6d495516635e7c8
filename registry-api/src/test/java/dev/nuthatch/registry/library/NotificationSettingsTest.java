package dev.nuthatch.registry.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Problem;
import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The URLs here are only computed. Nothing is sent to them. */
class NotificationSettingsTest {
    private final LibraryRow library = new LibraryRow();

    private void apply(String json) {
        byte[] body = json.replace('\'', '"').getBytes(UTF_8);
        LibrarySettings.apply(Fields.read(new ByteArrayInputStream(body), LibrarySettings.FIELDS), library);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            GITHUB, https://github.com/acme/ui.git, , https://api.github.com, acme/ui, true
            GITHUB, https://www.GitHub.com/acme/ui.js/, , https://api.github.com, acme/ui.js, true
            GITHUB, https://acme.ghe.com/acme/ui.git, , https://api.acme.ghe.com, acme/ui, true
            GITHUB, https://git.example.com:8443/acme/ui, , https://git.example.com:8443/api/v3, acme/ui, true
            GITHUB, https://github.com.example.com/acme/ui, , https://github.com.example.com/api/v3, acme/ui, true
            GITHUB, https://git.example.com/acme/ui, https://api.example.com, https://api.example.com, acme/ui, false
            GITLAB, https://gitlab.com/acme/web/ui.git, , https://gitlab.com/api/v4, acme/web/ui, true
            GITLAB, https://example.com/lab/acme/ui.git, https://example.com/lab/api/v4, https://example.com/lab/api/v4, acme/ui, true
            GITEA, http://example.com:3000/acme/ui.git, , http://example.com:3000/api/v1, acme/ui, true
            GITEA, https://example.com/tea/acme/ui.git, , https://example.com/tea/api/v1, acme/ui, true
            """)
    void theRepositoryFollowsFromTheRemote(
            Forge forge, String remote, String givenApi, String api, String path, boolean sameServer) {
        library.forge = forge;
        library.remoteUrl = remote;
        library.forgeApiUrl = givenApi;

        assertThat(ForgeRepository.of(library)).contains(new ForgeRepository(forge, api, path, sameServer));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'forge': 'svn'} | github, gitlab, gitea or none
            {'forge': 'github', 'forgeToken': 't'} | forgeApiUrl and forgeRepository
            {'forge': 'github', 'remote': 'https://example.com/a/b'} | need a forgeToken
            {'forge': 'gitea', 'remote': 'https://t@example.com/a/b', 'forgeApiUrl': 'https://example.org'} | forgeToken for https://example.org
            {'forge': 'github', 'forgeRepository': '../..'} | like owner/name
            {'forge': 'github', 'forgeToken': 'a b'} | printable
            {'forgeToken': 't'} | needs a forge
            {'forgeApiUrl': 'https://me:t@example.com'} | no user
            {'notifyUrl': 'file:///tmp/x', 'notifySecret': 's'} | http or https
            {'notifyUrl': 'https://example.com/hook?key=1'} | needs a notifySecret
            {'notifySecret': 'whsec_!'} | base64
            {'webhookSecret': 'nuthatch-encrypted:1:AAAA'} | not its encrypted form
            """)
    void settingsThatCouldNotWorkAreRefused(String json, String reason) {
        assertThatThrownBy(() -> apply(json)).isInstanceOf(Problem.class).hasMessageContaining(reason);
    }

    @Test
    void aTokenIsNotOfferedToAnotherServer() {
        apply("{'forge': 'gitlab', 'remote': 'https://example.com/a/b', 'forgeToken': 't'}");
        apply("{'remote': 'https://example.com/a/c'}");
        assertThat(library.forgeToken).isEqualTo("t");

        apply("{'remote': 'https://other@example.org/a/b'}");
        assertThat(library.forgeToken).isNull();
    }
}
