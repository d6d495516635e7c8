package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Component.Member;
import dev.nuthatch.common.component.Component.Prop;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diff.ApiDiff;
import dev.nuthatch.common.diff.Change;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.TarFixture;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The records of React components. */
class ReactApiTest {
    private static final String REACT = "\"peerDependencies\": { \"react\": \"^18.3.0\" }";
    private static final String FORM_TYPES = """
            import * as React from 'react';
            declare const Item: React.FC<React.PropsWithChildren<{ label?: string }>>;
            export { Item as Field };
            export declare const Form: React.ForwardRefExoticComponent<
              { open?: boolean; layout?: 'row' | 'column' } & React.FormHTMLAttributes<HTMLFormElement>
              & React.RefAttributes<{ open(): void; element: HTMLElement | null }>
            > & { Item: typeof Item; Column: (props: { width: number }) => null; Provider: React.ComponentType<{ theme: string }>; useForm(): string };
            export declare const Menu: { Root: <T>(props: { items: T[] } & Pick<React.InputHTMLAttributes<T>, 'name'> & React.AriaAttributes) => React.JSX.Element };
            """;
    private static final String FORM_SCRIPT = """
            import { createElement, forwardRef } from 'react';
            const Item = ({ label = 'Name' }) => createElement('label', null, label);
            const Root = forwardRef(({ layout = 'row', open }, ref) => createElement('form'));
            const Form = Object.assign(Root, { Item }), Menu = {};
            export { Form, Item as Field, Menu };
            """;

    private static Built given(String fields, String types, String script) {
        TarFixture files = TarFixture.of("ui", "1.0.0")
                .file("package/package.json", "{ \"name\": \"ui\", \"version\": \"1.0.0\", " + fields + " }")
                .file("package/index.js", script);
        return Built.given((types.isEmpty() ? files : files.file("package/index.d.ts", types)).tgz());
    }

    @Test
    void eachPartOfACompoundComponentHasARecord() {
        Built built = given(REACT, FORM_TYPES, FORM_SCRIPT);

        assertThat(built.api().components())
                .extracting(Component::name, Component::folder, Component::aliasOf)
                .containsExactly(
                        tuple("Field", "field", null),
                        tuple("Form", "form", null),
                        tuple("Form.Column", "form-column", null),
                        tuple("Form.Item", "form-item", "Field"),
                        tuple("Form.Provider", "form-provider", null),
                        tuple("Menu.Root", "menu-root", null));
        assertThat(built.api().exports()).containsExactly("Field", "Form", "Menu");
        assertThat(built.component("Form.Item").props())
                .extracting(Prop::name, Prop::defaultValue)
                .containsExactlyInAnyOrder(tuple("label", "'Name'"), tuple("children", null));
        assertThat(built.component("Form").props()).extracting(Prop::name).containsExactly("open", "layout");
        assertThat(built.component("Form").methods()).extracting(Member::name).containsExactly("open", "element");
        assertThat(built.component("Form").inherits()).containsExactly("FormHTMLAttributes");
        assertThat(built.component("Menu.Root").props()).extracting(Prop::type).containsExactly("T[]");
        assertThat(built.component("Menu.Root").inherits()).containsExactly("AriaAttributes", "name");
    }

    @Test
    void aDiffSeesPartsDefaultsAttachedFunctionsAndThePropsOfTheDom() {
        Built next = given(
                REACT,
                FORM_TYPES
                        .replace("Column: (props: { width: number }) => null;", "")
                        .replace("useForm(): string", "")
                        .replace("FormHTMLAttributes", "HTMLAttributes")
                        .replace("'name'", "'name' | 'step'"),
                FORM_SCRIPT.replace("'row'", "'column'"));

        assertThat(ApiDiff.between(given(REACT, FORM_TYPES, FORM_SCRIPT).api(), next.api())
                        .changes())
                .extracting(Change::name, Change::change, Change::breaking)
                .containsExactlyInAnyOrder(
                        tuple("Form.Column", Change.Type.REMOVED, true),
                        tuple("Form.useForm", Change.Type.REMOVED, true),
                        tuple("Form", Change.Type.CHANGED, true),
                        tuple("Menu", Change.Type.CHANGED, false),
                        tuple("Menu.Root", Change.Type.CHANGED, false),
                        tuple("layout", Change.Type.CHANGED, true));
    }

    @Test
    void aDefaultIsFoundHoweverItIsWrittenOrCompiled() {
        Map<String, String> forms = new HashMap<>();
        forms.put("Parameter", "({ size = M, tone }) => h()");
        forms.put("Body", "memo(forwardRef(function (props) { const { size: own = 'm', ...rest } = props; }))");
        forms.put("Spread", "(props) => { const { size } = { ...defaults, ...props, tone: 'x' }; }");
        forms.put("Merged", "(p) => { const settings = useSettings(), props = mergeProps(defaults, settings, p); }");
        forms.put(
                "Assigned", "(p) => { const a = Object.assign(Object.assign({}, defaults), p), { size = 'l' } = a; }");
        forms.put("Esbuild", "(p) => { const { size } = __spreadValues(__spreadValues({}, defaults), p); }");
        forms.put("Filled", "(p) => { const props = useDefaultProps(p, defaults); }");
        forms.put("Babel", "function (p) { var _p$size = p.size, size = _p$size === void 0 ? 'm' : _p$size; }");
        forms.put("Minified", "function(e){var t=e.size,n=void 0!==t?t:\"m\"}");
        forms.put("Rest", "({ size = 'm', tone, ...rest }) => { const inner = { tone: 'x', ...rest }; }");
        forms.put("Static", "() => h(); Static.defaultProps = defaults");
        forms.put("Field", "class extends Component { static defaultProps = { size: M }; render() {} }");
        forms.put("Render", "class extends Component { render() { const { size = 'm' } = this.props; } }");
        forms.put("Old", "(function (_C) { function A() {} A.defaultProps = defaults; return A; })(Component)");
        forms.put("Made", "make('made')");
        Built built = given(
                REACT,
                "import type { FC } from 'react';"
                        + forms.keySet().stream()
                                .map("export declare const %s: FC<{ size?: string; tone?: string }>;"::formatted)
                                .collect(Collectors.joining("\n")),
                """
                import { Component, createElement as h, forwardRef, memo } from 'react';
                const M = 'm', defaults = { size: M };
                function make(name) { const Inner = ({ size = 'm' }) => h(name); return memo(Inner); }
                """
                        + forms.entrySet().stream()
                                .map(form -> "export const %s = %s;".formatted(form.getKey(), form.getValue()))
                                .collect(Collectors.joining("\n")));

        assertThat(built.api().components())
                .hasSize(forms.size())
                .allSatisfy(component -> assertThat(component.props())
                        .as(component.name())
                        .extracting(Prop::name, Prop::defaultValue)
                        .containsExactly(tuple("size", "'m'"), tuple("tone", null)));
    }

    @Test
    void aPackageThatDoesNotDeclareReactHasRecords() {
        Built built = given("\"types\": \"index.d.ts\"", """
                import { Component } from 'react';
                export declare class Clock extends Component<{ zone: string; format: string }> {
                  static defaultProps: { zone: string };
                  componentDidMount(): void;
                  reset(): void;
                }
                """, "export class Clock {}");

        assertThat(built.component("Clock").props())
                .extracting(Prop::name, Prop::required)
                .containsExactly(tuple("zone", false), tuple("format", true));
        assertThat(built.component("Clock").methods()).extracting(Member::name).containsExactly("reset");
        assertThat(built.warnings()).isEmpty();
    }

    @Test
    void typesThatAreMissingAreReportedThoughNoComponentWasFound() {
        Built built =
                given(REACT, "import { View } from 'undeclared'; export declare const Box: View;", "export let Box;");

        assertThat(built.warnings()).containsExactly("types-not-read package.json:null");
    }

    @Test
    void aPackageWithNoTypesIsReadFromItsPropTypes() {
        Built built = given(REACT, "", """
                import React from 'react';
                import PropTypes from 'prop-types';
                export function Tag({ size = 's', children }) { return React.createElement('b', null, children); }
                Tag.propTypes = { /** How tall */ size: PropTypes.oneOf(['s', 'm']), onClose: PropTypes.func.isRequired };
                Tag.Group = () => React.createElement('p');
                export function Parse(text) { return text; }
                """);

        assertThat(built.api().components()).extracting(Component::tag).containsExactly("Tag", "Tag.Group");
        assertThat(built.component("Tag").unknown()).containsExactly("props");
        assertThat(built.component("Tag").props())
                .extracting(Prop::name, Prop::type, Prop::defaultValue, Prop::required, Prop::description)
                .containsExactly(
                        tuple("size", "'s' | 'm'", "'s'", false, "How tall"),
                        tuple("onClose", "Function", null, true, null),
                        tuple("children", null, null, false, null));
    }

    @Test
    void typesThatWereInferredFromJavaScriptHideNoProps() {
        Built built = given(REACT, """
                import React from 'react';
                export declare class Old extends React.Component {}
                export declare const Box: React.ForwardRefExoticComponent<React.RefAttributes<any>>;
                export declare function Tag(props: { label: any; icon: any }): React.JSX.Element;
                """, """
                import React from 'react';
                import PropTypes from 'prop-types';
                export class Old extends React.Component { static propTypes = { open: PropTypes.bool }; }
                export const Box = React.forwardRef(({ gap = 4 }, ref) => null);
                export function Tag({ label, icon }) {}
                Tag.propTypes = { label: PropTypes.string.isRequired };
                """);

        assertThat(built.api().components())
                .flatExtracting(Component::props)
                .extracting(Prop::name, Prop::type, Prop::defaultValue, Prop::required)
                .containsExactly(
                        tuple("gap", null, "4", false),
                        tuple("open", "boolean", null, false),
                        tuple("label", "string", null, true),
                        tuple("icon", "any", null, false));
        assertThat(built.component("Box").unknown()).containsExactly("props");
    }

    @Test
    void aGivenPackageThatIsReadAgainGetsWhatAnEarlierReaderMissed() {
        Tree now = given(REACT, FORM_TYPES, FORM_SCRIPT).output();
        Map<String, String> earlier = new HashMap<>(now.files());
        earlier.put("declared-1.json.gz", earlier.remove(BundleFiles.DECLARED));
        earlier.put(BundleFiles.COMPONENTS, Built.BLOBS.putText("[]"));
        earlier.put(BundleFiles.FINGERPRINTS, Built.BLOBS.putText("{}"));

        assertThat(Built.reread(Tree.of(earlier)).output()).isEqualTo(now);
    }

    @Test
    void tablesAreComparedWithTheirOwnPartAndInReactsSpelling() {
        Built built = Built.of(LibraryFixture.empty()
                .with("package.json", "{ \"name\": \"ui\", \"version\": \"1.0.0\", " + REACT + " }")
                .with("src/components/form/index.ts", """
                        import { Form, Item } from './Form';
                        export default Object.assign(Form, { Item });
                        """)
                .with("src/components/form/Form.tsx", """
                        import type { FormHTMLAttributes } from 'react';
                        export interface FormProps extends FormHTMLAttributes<HTMLFormElement> { maxRows?: number; onFinish?(): void }
                        export const Form = (props: FormProps) => <form {...props} />;
                        export interface ItemProps {
                          label?: string;
                          hint?: string;
                          className?: string;
                        }
                        export const Item = ({ label = 'Name' }: ItemProps) => <b>{label}</b>;
                        """)
                .with("src/components/form/README.md", """
                        # Form
                        ## Props
                        | Prop | Description |
                        | --- | --- |
                        | max-rows | How many |
                        | noValidate | From the DOM |
                        ## Events
                        | Event | Description |
                        | --- | --- |
                        | onFinish | It is done |
                        ## Form.Item
                        ### Props
                        | Prop | Description | Default |
                        | --- | --- | --- |
                        | label | Its name | `'Name'` |
                        | gone | Stale | - |
                        ## useForm
                        ### Props
                        | Prop | Description |
                        | --- | --- |
                        | initial | An option of the hook |
                        """));

        assertThat(built.result().report().diagnostics())
                .extracting(Diagnostic::message, Diagnostic::line)
                .containsExactlyInAnyOrder(
                        tuple("Form has no prop 'max-rows', but its docs list one", 5),
                        tuple("Form.Item has no prop 'gone', but its docs list one", 16),
                        tuple("The prop 'hint' of Form.Item is not in its docs' table of props", 6));
        assertThat(built.component("Form").props())
                .extracting(Prop::description)
                .containsExactly("How many", "It is done");
        assertThat(built.component("Form.Item").props().get(0))
                .extracting(Prop::description, Prop::defaultValue)
                .containsExactly("Its name", "'Name'");
        assertThat(built.fingerprint("Form.Item")).isNotEmpty().isEqualTo(built.fingerprint("Form"));
        assertThat(Built.reread(built.output()).output()).isEqualTo(built.output());
    }
}
