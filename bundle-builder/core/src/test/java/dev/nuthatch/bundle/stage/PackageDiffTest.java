package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.diff.ApiDiff;
import dev.nuthatch.common.diff.Bump;
import dev.nuthatch.common.diff.Change;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.TarFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What breaks besides a component's types, which {@link DiffAgainstTscTest} covers. */
class PackageDiffTest {
    private static ApiDiff between(Built from, Built to) {
        return ApiDiff.between(from.api(), to.api());
    }

    private static Built declaring(String declarations) {
        return Built.given(TarFixture.of("ui", "1.0.0")
                .file("package/index.d.ts", declarations + "\nexport {};")
                .tgz());
    }

    private static Built withFields(String fields) {
        return Built.given(TarFixture.of("ui", "1.0.0")
                .file(
                        "package/package.json",
                        "{ \"name\": \"ui\", \"version\": \"1.0.0\", " + fields.replace('\'', '"') + " }")
                .tgz());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '£', textBlock = """
            export type A = 's' | 'm'                      ¦ type B = 's' | 'm'                             ¦ MAJOR
            export type A = 's' | 'm'                      ¦ export type A = 's'                            ¦ MAJOR
            export type A = 's' | 'm'                      ¦ export type A = 'm' | 'l' | 's'                ¦ MINOR
            export interface A { a?: 1; next?: A }         ¦ export type A = { next?: A; a?: 1 }            ¦ NONE
            export interface A { a?: 1; next?: A }         ¦ export interface A { next?: A }                ¦ MAJOR
            export interface A { a: 1 }                    ¦ export interface A { a: 1; b: 2 }              ¦ MINOR
            export type A = { f(a: 1): void }              ¦ export type A = { f(a: 1 | 2): void }          ¦ MINOR
            export type A = { f(a: 1): void }              ¦ export type A = { f(a: 2): void }              ¦ MAJOR
            interface N { has(n: N): 1 } export function f(): N ¦ interface N { has(n: N): 1; id: 1 } export function f(): N ¦ MINOR
            interface N { kids: N[] } export function f(n: N): 1 ¦ interface N { kids: N[]; id: 1 } export function f(n: N): 1 ¦ MAJOR
            export function f(): (e: Event) => void        ¦ export function f(): EventListener             ¦ MINOR
            export function f(a: string): 1 | 2            ¦ export function f(a: string | 1, b?: 1): 1     ¦ MINOR
            export function f(a: string): 1                ¦ export function f(a: string): 1 | 2            ¦ MAJOR
            export function f(a?: string): void            ¦ export function f(a: string): void             ¦ MAJOR
            export function f(a?: string): void            ¦ export function f(): void                      ¦ MAJOR
            export function f(e: MouseEvent): Promise<1>   ¦ export function f(e: Event): Promise<1>        ¦ MINOR
            export function f(e: Event): void              ¦ export function f(e: MouseEvent): void         ¦ MAJOR
            export function f(): Promise<1>                ¦ export function f(): Promise<1 | null>         ¦ MAJOR
            export const version: '1.0.0'                  ¦ export const version: '1.0.1'                  ¦ NONE
            export enum E { A = 'a', B = 'b' }             ¦ export enum E { A = 'a' }                      ¦ MAJOR
            export const toast: { (): void; clear(): void } ¦ export const toast: () => void                ¦ MAJOR
            """)
    void exportedTypesAndFunctionsCount(String before, String after, Bump expected) {
        assertThat(between(declaring(before), declaring(after)).bump()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '£', textBlock = """
            'exports': { '.': './a', './b': './b' }      ¦ 'exports': './a'                              ¦ MAJOR
            'exports': { '.': './a', './l/b': './b' }    ¦ 'exports': { '.': './a', './l/*': './*' }     ¦ MINOR
            'main': './a'                                ¦ 'exports': './a'                              ¦ MAJOR
            'peerDependencies': { 'a': '^3.2.0' }        ¦ 'peerDependencies': { 'a': '^3.3.0' }         ¦ MAJOR
            'peerDependencies': { 'a': '>=16' }          ¦ 'peerDependencies': { 'a': '^16 || ^17' }     ¦ MAJOR
            'peerDependencies': { 'a': '^17' }           ¦ 'peerDependencies': { 'a': '^17 || ^18' }     ¦ MINOR
            'peerDependencies': { 'a': '3.x' }           ¦ 'peerDependencies': { 'a': '^3.0.0' }         ¦ NONE
            """)
    void subpathsAndPeerRangesCount(String before, String after, Bump expected) {
        assertThat(between(withFields(before), withFields(after)).bump()).isEqualTo(expected);
    }

    @Test
    void theSheetsDecideWhichVariablesExistAndTheDocsNever() {
        String sfc = "src/components/button/Main.vue";
        String tables = """
                ## Methods

                | Name | Description |
                | --- | --- |
                | shake | Shakes it |

                ## CSS Variables

                | Name | Description |
                | --- | --- |
                | --acme-button-ink | Its colour |
                | --acme-brand | Its border |

                ## Props""";
        LibraryFixture plain = LibraryFixture.withButton("ui")
                .edit(sfc, "rgb(1, 2, 3)", "var(--acme-button-ink); border-color: var(--acme-brand)");
        Built undocumented = Built.of(plain);
        LibraryFixture documented = plain.edit("src/components/button/README.md", "## Props", tables);
        Built before = Built.of(documented);

        assertThat(before.component("Button").cssVariables()).hasSize(2);
        assertThat(between(before, undocumented).bump()).isEqualTo(Bump.NONE);
        assertThat(between(
                                before,
                                Built.of(documented.edit(
                                        sfc, "var(--acme-button-ink); border-color: var(--acme-brand)", "red")))
                        .breaking())
                .extracting(Change::describe)
                .containsExactly(
                        "Button: The CSS variable `--acme-button-ink` is removed.",
                        "The CSS variable `--acme-brand` is removed.");
    }

    @Test
    void aChangeInsideANamedTypeSaysWhere() {
        String sfc = """
                <script setup lang="ts">
                export interface Option { label: string; %s }
                defineProps<{ options?: Option[] }>();
                </script>
                <template><b /></template>
                """;

        assertThat(between(
                                Built.of(LibraryFixture.named("ui").component("list", sfc.formatted("id: 1 | 2"))),
                                Built.of(LibraryFixture.named("ui").component("list", sfc.formatted("id: 1"))))
                        .breaking())
                .extracting(Change::describe)
                .containsExactly(
                        "List: The type of the prop `options` changed: at `[].id`, `2` is no longer accepted.");
    }
}
