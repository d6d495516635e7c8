package dev.nuthatch.bundle.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Component.Member;
import dev.nuthatch.common.component.Component.Prop;
import dev.nuthatch.common.diff.ApiDiff;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.TarFixture;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The records of packages that were built elsewhere, or earlier. */
class GivenApiTest {
    private static final String VUE = "\"peerDependencies\": { \"vue\": \"^3.5.0\" }";

    private static TarFixture tarball(String fields) {
        return TarFixture.of("ui", "1.0.0")
                .file("package/package.json", "{ \"name\": \"ui\", \"version\": \"1.0.0\", " + fields + " }");
    }

    @Test
    void typesGiveTheMembersAndMinifiedScriptsTheDefaults() {
        byte[] tgz = tarball(VUE + ", \"exports\": { \".\": { \"types\": \"./ui.d.ts\", \"import\": \"./ui.js\" } }")
                .file("package/ui.d.ts", """
                import type { DefineComponent } from 'vue';
                export declare const XTag: DefineComponent<{ size?: import('ui/size.js').Size; closable?: boolean; max?: number }, {}, {}, {}, {}, {}, {}, { close: (event: MouseEvent) => void }>;
                export declare const Limits: { props: string[] };
                export declare function useTag(): void;
                """)
                .file("package/size.d.ts", "export type Size = 's' | 'm';")
                .file("package/ui.js", """
                import{defineComponent as d,renderSlot as r}from"vue";var K;(function(e){e.Small="s"})(K||(K={}));
                const x=(e,t)=>{for(const[n,o]of t)e[n]=o;return e},p={size:{default:K.Small},closable:{type:Boolean,default:!0},max:{default:1/0}},
                c=d({name:"Tag",props:p,emits:["close"]}),t=x(c,[["render",e=>r(e.$slots,"icon")]]),l={props:[]};function u(){}
                export{t as XTag,l as Limits,u as useTag};
                """)
                .file("package/web-types.json", """
                { "contributions": { "html": { "vue-components": [{ "name": "XTag", "description": "A label",
                  "props": [{ "name": "size", "description": "How tall" }] }] } } }
                """)
                .tgz();
        Built built = Built.given(tgz);
        Component tag = built.component("XTag");

        assertThat(built.api().components()).containsExactly(tag);
        assertThat(built.api().exports()).containsExactly("Limits", "XTag", "useTag");
        assertThat(tag).extracting(Component::tag, Component::description).containsExactly("x-tag", "A label");
        assertThat(tag.props())
                .extracting(Prop::name, Prop::type, Prop::defaultValue, Prop::description)
                .containsExactly(
                        tuple("size", "'s' | 'm'", "'s'", "How tall"),
                        tuple("closable", "boolean", "true", null),
                        tuple("max", "number", "Infinity", null));
        assertThat(tag.events())
                .extracting(Member::name, Member::type)
                .containsExactly(tuple("close", "(event: MouseEvent)"));
        assertThat(tag.slots()).extracting(Member::name).containsExactly("icon");
        assertThat(Built.BLOBS.get(built.output().hashOf(BundleFiles.TARBALL))).isEqualTo(tgz);
        assertThat(built.warnings()).isEmpty();
    }

    @Test
    void aPackageWithNoTypesIsReadFromItsScripts() {
        Component only = Built.given(tarball("\"module\": \"es/index\"")
                        .file("package/es/index.js", "export { default } from './tag';")
                        .file("package/es/tag/index.js", """
                        export default { props: { size: { type: [String, Number], required: true } }, methods: { open() {}, onTap() {} },
                          render(h) { return h('b', { on: { click: this.onTap } }, this.$slots.default); } };
                        """)
                        .tgz())
                .component("Ui");

        assertThat(only.props())
                .extracting(Prop::name, Prop::type, Prop::required)
                .containsExactly(tuple("size", "string | number", true));
        assertThat(only.methods()).extracting(Member::name).containsExactly("open");
    }

    @Test
    void reactMembersKeepTheirSpellingAndThoseOfTheDomAreLeftOut() {
        Built built = Built.given(tarball("\"types\": \"index.d.ts\", \"peerDependencies\": { \"react\": \"^18.3.0\" }")
                .file("package/index.d.ts", """
                import * as React from 'react';
                interface InputProps extends React.HTMLAttributes<HTMLElement> {
                  /**
                   * Its text
                   * @default 'none'
                   */
                  defaultText?: string;
                  onClear(): void;
                }
                export declare const Input: React.ForwardRefExoticComponent<InputProps & React.RefAttributes<{ clear(): void }>>;
                export declare const Box: React.FC<{ children?: React.ReactNode }>;
                export declare class Old extends React.Component<{ isOpen: boolean }> { toggle(): void }
                export declare const Theme: React.Context<string>;
                """)
                .tgz());

        assertThat(built.api().components()).extracting(Component::name).containsExactly("Box", "Input", "Old");
        assertThat(built.component("Input").props())
                .extracting(Prop::name, Prop::defaultValue, Prop::required)
                .containsExactly(tuple("defaultText", "'none'", false), tuple("onClear", null, true));
        assertThat(built.component("Input").methods()).extracting(Member::name).containsExactly("clear");
        assertThat(built.component("Box").props())
                .extracting(Prop::name, Prop::type)
                .containsExactly(tuple("children", "ReactNode"));
        assertThat(built.component("Old").methods()).extracting(Member::name).containsExactly("toggle");
    }

    @Test
    void aPackageWithNoComponentsIsTakenAndNothingOfItRunsOrReadsOutside(@TempDir Path outside) throws Exception {
        Path secret = Files.writeString(outside.resolve("secret.d.ts"), "export type Secret = 'hidden';");
        Path mark = outside.resolve("ran");
        Built built = Built.given(tarball(
                        "\"scripts\": { \"install\": \"touch %s\" }, \"dependencies\": { \"a\": \"file:..\" }"
                                .formatted(mark))
                .file(
                        "package/index.js",
                        "import fs from 'fs'; fs.writeFileSync('%s', ''); export const one = 1;".formatted(mark))
                .file("package/index.d.ts", "export * from '%s'; export declare const one: 1;".formatted(secret))
                .tgz());

        assertThat(built.api().components()).isEmpty();
        assertThat(built.api().declared().exports()).containsOnlyKeys("one");
        assertThat(mark).doesNotExist();
    }

    @Test
    void aReleaseThatIsReadAgainEqualsANewBuildOfItsSources() {
        Built built = Built.of(LibraryFixture.withButton("ui")
                .edit("src/components/button/Main.vue", "rgb(1, 2, 3)", "var(--acme-button-ink)"));
        Map<String, String> files = new HashMap<>(built.output().files());
        files.keySet().removeIf(path -> path.equals(BundleFiles.DECLARED) || path.startsWith(BundleFiles.SIGNATURES));
        files.put(
                BundleFiles.COMPONENTS,
                Built.BLOBS.putText(new String(Built.BLOBS.get(files.get(BundleFiles.COMPONENTS)), UTF_8)
                        .replace("\"signature\"", "\"unused\"")
                        .replace("'s' | 'm'", "Size")));
        Tree earlier = Tree.of(files);

        assertThat(LibraryApi.isCurrent(earlier)).isFalse();
        assertThat(ApiDiff.between(LibraryApi.read(earlier, Built.BLOBS), built.api())
                        .changes())
                .isEmpty();
        assertThat(Built.reread(earlier).output()).isEqualTo(built.output());
    }
}
