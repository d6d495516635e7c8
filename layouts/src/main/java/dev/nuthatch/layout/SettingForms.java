package dev.nuthatch.layout;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.library.FrameworkChoice;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The keys of {@code nuthatch.json}, and the form that the value of each must have. */
final class SettingForms {
    private record Form(String description, Predicate<JsonNode> accepts) {
        static Form text(String description, String pattern) {
            return new Form(
                    description, value -> value.isTextual() && value.asText().matches(pattern));
        }
    }

    private static final String OTHER_JSX_PLUGIN = "@hcysunyang/babel-plugin-vue-next-jsx";
    private static final Form TEXT = Form.text("a text", ".+");
    private static final Form TEXTS = new Form(
            "a list of texts", value -> value.isArray() && value.valueStream().allMatch(JsonNode::isTextual));
    private static final Form MENU = new Form(
            "a list of links, each a page's path or an object with any of text, link, base, items and collapsed",
            SettingForms::isMenu);
    private static final Map<String, Form> FORMS = Map.ofEntries(
            Map.entry("$schema", TEXT),
            Map.entry("layout", TEXT),
            Map.entry(FrameworkChoice.SETTING, Form.text("\"vue\" or \"react\"", "vue|react")),
            Map.entry("package", TEXT),
            Map.entry("entry", TEXT),
            Map.entry("components", TEXT),
            Map.entry("guides", TEXT),
            Map.entry("title", TEXT),
            Map.entry("logo", TEXT),
            Map.entry("color", Form.text("a colour such as \"#2f6f8f\"", "#(\\p{XDigit}{3}){1,2}")),
            Map.entry("phone", new Form("true or false", JsonNode::isBoolean)),
            Map.entry("defaultLocale", Form.text("a locale such as \"en-US\"", PageName.LOCALE)),
            Map.entry("categories", TEXTS),
            Map.entry(
                    "sidebar",
                    new Form(
                            MENU.description() + "; or an object of such lists, by the start of their pages' paths",
                            value -> value.isObject() ? value.valueStream().allMatch(MENU.accepts()) : isMenu(value))),
            Map.entry("nav", MENU),
            Map.entry("repository", Form.text("a URL such as \"https://git.example.com/acme/ui\"", "https?://\\S+")),
            Map.entry(
                    "editLink",
                    Form.text(
                            "a URL with :path, such as \"https://git.example.com/acme/ui/edit/main/:path\"",
                            "https?://\\S*:path\\S*")),
            Map.entry("siteStyles", TEXTS),
            Map.entry(
                    "aliases",
                    new Form(
                            "an object such as { \"~/*\": [\"src/*\"] }",
                            value -> value.isObject() && value.valueStream().allMatch(TEXTS.accepts()))),
            Map.entry("sassPrelude", TEXTS),
            Map.entry("styles", TEXTS),
            Map.entry("customElements", TEXTS),
            Map.entry(
                    "jsx",
                    new Form(
                            "an object with any of optimize, transformOn, mergeProps, enableObjectSlots and resolveType (true or false), pragma (a name) and plugin (only "
                                    + OTHER_JSX_PLUGIN + ")",
                            value -> value.isObject() && value.propertyStream().allMatch(SettingForms::isJsxOption))),
            Map.entry("exports", TEXTS),
            Map.entry(DemoSettings.KEY, new Form(DemoSettings.FORM, DemoSettings::isValid)),
            Map.entry("umdName", Form.text("a JavaScript name such as \"AcmeUi\"", "[A-Za-z_$][\\w$]*")));

    private static final Set<String> FOR_THE_SITE = Set.of(
            "layout",
            "components",
            "guides",
            "title",
            "logo",
            "color",
            "phone",
            "defaultLocale",
            "categories",
            "sidebar",
            "nav",
            "repository",
            "editLink",
            "siteStyles",
            DemoSettings.KEY);

    private SettingForms() {}

    /** Throws {@link LibraryException} for an unknown key, or a value of another form. */
    static void check(JsonFile file) {
        for (var field : file.root().properties()) {
            String key = field.getKey();
            Form form = FORMS.get(key);
            if (form == null) {
                throw fault(
                        file,
                        key,
                        "There is no setting \"" + key + "\"",
                        "The settings are " + String.join(", ", new TreeSet<>(FORMS.keySet())) + ".");
            }
            if (!form.accepts().test(field.getValue())) {
                throw fault(
                        file,
                        key,
                        field.getValue() + " is not a valid \"" + key + "\"",
                        "Give " + form.description() + ".");
            }
        }
    }

    /** With a given package, only the settings for the site have to be right. */
    static void dropWrongOnesForCompiling(ObjectNode root) {
        FORMS.forEach((key, form) -> {
            if (root.has(key) && !FOR_THE_SITE.contains(key) && !form.accepts().test(root.get(key))) {
                root.remove(key);
            }
        });
    }

    static LibraryException fault(JsonFile file, String key, String message, String hint) {
        return file.fault("/" + key, "invalid-settings", message, hint);
    }

    private static boolean isMenu(JsonNode list) {
        return list.isArray()
                && list.valueStream()
                        .allMatch(item -> item.isTextual()
                                || (item.isObject() && item.propertyStream().allMatch(SettingForms::isMenuField)));
    }

    private static boolean isMenuField(Map.Entry<String, JsonNode> field) {
        JsonNode value = field.getValue();
        return switch (field.getKey()) {
            case "text" ->
                value.isTextual() || (value.isObject() && value.valueStream().allMatch(JsonNode::isTextual));
            case "link", "base" -> value.isTextual();
            case "collapsed" -> value.isBoolean();
            case "items" -> isMenu(value);
            default -> false;
        };
    }

    private static boolean isJsxOption(Map.Entry<String, JsonNode> option) {
        return switch (option.getKey()) {
            case "optimize", "transformOn", "mergeProps", "enableObjectSlots", "resolveType" ->
                option.getValue().isBoolean();
            case "pragma" -> option.getValue().asText().matches("[A-Za-z_$][\\w$]*");
            case "plugin" -> option.getValue().asText().equals(OTHER_JSX_PLUGIN);
            default -> false;
        };
    }
}
