package dev.nuthatch.impact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.nuthatch.common.component.Signature.Kind;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.impact.inventory.Inventory;
import dev.nuthatch.impact.judge.Conformance;
import dev.nuthatch.impact.judge.Finding;
import dev.nuthatch.impact.judge.Impact;
import dev.nuthatch.impact.judge.PackageApi;
import dev.nuthatch.impact.judge.Use;
import dev.nuthatch.impact.judge.Uses;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImpactTest {
    private static Kit tag() {
        return new Kit(false).component("Tag");
    }

    private static List<Finding> findings(Kit from, Kit to, String... app) {
        return new Impact(from.api(), to.api()).on(Kit.scan(app).inventory());
    }

    private static String fixed(Kit from, Kit to, String path, String text) {
        StringBuilder edited = new StringBuilder(text);
        findings(from, to, path, text).stream()
                .flatMap(finding -> finding.edits().stream())
                .distinct()
                .sorted(Comparator.comparing(Finding.Edit::start).reversed())
                .forEach(edit -> edited.replace(
                        edit.start(), edit.end(), edit.rewrite().apply(text.substring(edit.start(), edit.end()))));
        return edited.toString();
    }

    @Test
    void aFunctionThatBecomesAComponentBreaksItsCallsAndNotItsImport() {
        Kit to = new Kit(false).component("Toast").function("showToast").function("showFailToast");
        assertThat(findings(new Kit(false).function("Toast", "fail"), to, "a.js", """
                        import { Toast } from 'kit';
                        app.use(Toast);
                        Toast('Saved');
                        Toast.fail('No');"""))
                .map(found -> Kit.brief(found) + " " + found.replacement())
                .containsExactly(
                        "a.js:3 removed function Toast showToast", "a.js:4 removed function Toast.fail showFailToast");
    }

    @Test
    void whatFallsThroughToTheRootElementIsNotCertain() {
        assertThat(findings(
                        tag().prop("id").member(Kind.EVENT, "click"),
                        tag(),
                        "A.vue",
                        "<template><k-tag id='a' @click='go' /></template>"))
                .map(Kit::brief)
                .containsExactly("A.vue:1 removed prop id?", "A.vue:1 removed event click?");
    }

    @Test
    void aListenerMayMoveFromAnEventToAProp() {
        assertThat(findings(
                        tag().member(Kind.EVENT, "close"),
                        tag().prop("onClose"),
                        "A.vue",
                        "<template><k-tag @close='go' /></template>"))
                .isEmpty();
    }

    @Test
    void aDefaultThatComesOrGoesMayOnlyHaveMovedIntoTheCode() {
        Kit from = tag().prop("shape", "string", "'round'", false, null).prop("plain", "boolean", "true", false, null);
        Kit to = tag().prop("shape").prop("plain", "boolean", null, false, null);
        assertThat(findings(from, to, "A.vue", "<template><k-tag /></template>"))
                .map(Kit::brief)
                .containsExactly("A.vue:1 changed prop shape?", "A.vue:1 changed prop plain");
    }

    @Test
    void aBareModelFollowsThePropThatTheComponentHas() {
        Kit from = tag().prop("modelValue").member(Kind.EVENT, "update:modelValue");
        assertThat(findings(from, tag().prop("checked"), "A.vue", "<template><k-tag v-model='on' /></template>"))
                .map(found -> Kit.brief(found) + " " + found.replacement())
                .containsExactly("A.vue:1 removed prop model-value checked");
    }

    @Test
    void aSubpathMustBeThereAndBeExportedForTheWayItIsLoaded() {
        Kit kit = tag().file("lib/zh.js")
                .file("lib/zh.d.ts")
                .file("es/zh.js")
                .file("dist/theme.css")
                .file("old.css");
        PackageApi to = kit.api("""
                {"exports": {"./lib/*": {"types": "./lib/*.d.ts", "require": "./lib/*.js"}, "./es/*": "./es/*.js", "./dist/*": "./dist/*"}}""");
        assertThat(new Impact(kit.api(), to).on(Kit.scan("a.ts", """
                        import 'kit/dist/theme.css?inline';
                        import 'kit/old.css';
                        import zh from 'kit/lib/zh';
                        import type { Words } from 'kit/lib/zh';
                        require('kit/lib/zh');""").inventory()))
                .map(found -> Kit.brief(found) + " " + found.replacement())
                .containsExactly("a.ts:2 removed subpath ./old.css null", "a.ts:3 removed subpath ./lib/zh ./es/zh");
    }

    @Test
    void statedRenamesAreWrittenInEachSyntax() {
        Kit from = tag().prop("kind")
                .member(Kind.EVENT, "shut", "Use `close-up` instead.")
                .member(Kind.SLOT, "lead", "use #icon")
                .component("Old")
                .function("warn");
        Kit to = tag().prop("kind", "string", null, false, "Use toneName")
                .prop("toneName")
                .member(Kind.EVENT, "close-up")
                .member(Kind.SLOT, "icon")
                .component("Old")
                .deprecate("Old", "Renamed to {@link Tag}")
                .function("warn")
                .deprecate("warn", "Use `alert`")
                .function("alert");
        assertThat(fixed(from, to, "A.vue", """
                        <template>
                          <k-tag kind="a" @shut.once="go"><template #lead /></k-tag>
                          <k-tag :kind /><k-tag v-bind="{ kind }" /><k-tag v-bind="shared" /><k-tag kind="a" tone-name="b" />
                          <k-old>a</k-old><KOld />
                        </template>
                        <script setup lang="tsx">
                        import { Tag, warn } from 'kit';
                        const shared = { kind: 'a' };
                        const view = <Tag kind="a" onShut={() => warn()} />;
                        </script>""")).isEqualTo("""
                        <template>
                          <k-tag tone-name="a" @close-up.once="go"><template #icon /></k-tag>
                          <k-tag :tone-name="kind" /><k-tag v-bind="{ toneName: kind }" /><k-tag v-bind="shared" /><k-tag kind="a" tone-name="b" />
                          <k-tag>a</k-tag><KTag />
                        </template>
                        <script setup lang="tsx">
                        import { Tag, alert as warn } from 'kit';
                        const shared = { kind: 'a' };
                        const view = <Tag toneName="a" onCloseUp={() => warn()} />;
                        </script>""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Use tone=\"loud\"",
                "Use tone or hue",
                "Do not use tone",
                "Use missing",
                "For errors, use tone",
                "Use size"
            })
    void aNoteThatAsksForMoreThanARenameFixesNothing(String note) {
        Kit to = tag().prop("kind", "string", null, false, note).prop("tone").prop("size", "number", null, false, null);
        assertThat(findings(tag().prop("kind"), to, "A.vue", "<template><k-tag kind='a' /></template>"))
                .singleElement()
                .satisfies(found -> assertThat(found.change()).isEqualTo("deprecated"))
                .satisfies(found -> assertThat(found.edits()).isEmpty());
    }

    @Test
    void aComputedValueIsNotHandedToAPropOfAnotherType() {
        Kit from = tag().prop("bordered", "boolean", null, false, "Use `variant` instead.");
        Kit to = tag().prop("variant", "'outlined' | 'plain'", null, false, null);
        String page = "<template><k-tag :bordered='isWide()' /></template>";
        assertThat(fixed(from, to, "A.vue", page)).isEqualTo(page);
    }

    @Test
    void aLikelyNameIsOfferedAndNeverApplied() {
        assertThat(findings(
                        tag().prop("colour"),
                        tag().prop("color").prop("size"),
                        "A.vue",
                        "<template><k-tag colour='a' /></template>"))
                .extracting(Finding::replacement, Finding::edits)
                .containsExactly(tuple("color", List.of()));
    }

    @Test
    void usesAreNamedAsTheRecordsDo() {
        Kit kit = tag().prop("toneName", "string", null, false, "Gone soon")
                .function("warn")
                .variable("--k-gap");
        Inventory app = Kit.scan(
                        "A.vue",
                        "<template><KTag toneName='a' title='secret' />\n<my-own a='b' /></template><style>a { --k-gap: 0; --own: 0 }</style>")
                .inventory();
        assertThat(Uses.of(app, kit.api()))
                .extracting(Use::line, Use::component, Use::name, Use::values, Use::deprecation)
                .containsExactly(
                        tuple(1, "Tag", "Tag", List.of(), null),
                        tuple(1, "Tag", "tone-name", List.of("\"a\""), "Gone soon"),
                        tuple(2, null, "--k-gap", List.of(), null));
        assertThat(Json.text(Uses.narrowed(app, kit.api()))).contains("KTag").doesNotContain("own");
    }

    @Test
    void aSnippetIsCheckedAgainstOneVersion() {
        Kit kit = tag().prop("tone", "'calm' | 'loud'", null, false, null)
                .prop("label", "string", null, true, null)
                .member(Kind.EVENT, "close");
        assertThat(Conformance.of(Kit.scan("A.vue", """
                        <template>
                          <k-tag label="a" tone="calm" class="b" @click="go" @close="go">text</k-tag>
                          <k-tag label="a" tone="red" tones="a" @shut="go" />
                          <k-tag />
                          <k-tags /><router-link />
                        </template>
                        <script setup>import { Nothing } from 'kit';</script>""").inventory(), kit.api()))
                .map(Kit::brief)
                .containsExactly(
                        "A.vue:3 invalid prop tone",
                        "A.vue:3 unknown prop tones",
                        "A.vue:3 unknown event shut",
                        "A.vue:4 missing prop label",
                        "A.vue:5 unknown component k-tags",
                        "A.vue:7 unknown export Nothing");
    }
}
