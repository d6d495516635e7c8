package dev.nuthatch.registry.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupRulesTest {
    private static final GroupRules RULES = new GroupRules(
            List.of("platform"),
            List.of("ui=frontend", " * = release:bots", "icons=cn=design"),
            List.of("*=staff", "handbook=*"));

    @ParameterizedTest
    @CsvSource(textBlock = """
            platform,     any,      true,  true,  true
            frontend,     ui,       false, true,  true
            frontend,     icons,    false, false, false
            Frontend,     ui,       false, false, false
            release:bots, any,      false, true,  true
            cn=design,    icons,    false, true,  true
            staff,        any,      false, false, true
            other,        handbook, false, false, true
            other,        ui,       false, false, false
            *,            ui,       false, false, false
            """)
    void aGroupHasTheRightsOfItsRules(String group, String library, boolean admin, boolean writes, boolean reads) {
        GroupRules.Rights rights = RULES.rightsOf(RULES.named(List.of(group)));

        assertThat(List.of(rights.admin(), rights.writes(library), rights.reads(library)))
                .containsExactly(admin, writes, reads);
    }

    @Test
    void onlyTheGroupsThatARuleNamesAreKept() {
        assertThat(RULES.named(List.of("canteen", "staff", "frontend"))).containsExactly("frontend", "staff");
    }

    @ParameterizedTest
    @ValueSource(strings = {"frontend", "ui=", "=frontend", "Front End=ui"})
    void aMalformedRuleIsRefusedWithItsSetting(String rule) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new GroupRules(List.of(), List.of(), List.of(rule)))
                .withMessageStartingWith("NUTHATCH_OIDC_READERS has '" + rule + "'");
    }
}
