package dev.nuthatch.cli.scaffold;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.Names;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The files of a component that is to be added.
 *
 * @param title its name in Chinese, which NutUI's list has a field for
 */
record NewComponent(Habits habits, String name, boolean tsx, String title, String description, String category) {
    String directory() {
        return habits.folder() + "/" + folder();
    }

    String folder() {
        return habits.form() == Habits.Form.NATIVE || habits.form() == Habits.Form.VANT
                ? Names.kebab(name)
                : name.toLowerCase(Locale.ROOT);
    }

    /** NutUI 3 takes an {@code index.vue} as it is. Every other component has a script for its entry. */
    boolean hasIndex() {
        return habits.form() != Habits.Form.NUTUI_3 || tsx;
    }

    void addTo(NewFiles files) {
        Habits.Form form = habits.form();
        String stem = !hasIndex() ? "index" : form == Habits.Form.NATIVE || form == Habits.Form.VANT ? name : folder();
        String script = habits.vue2() ? "js" : "ts";
        String sheet = switch (form) {
            case NATIVE -> "style";
            case NUTUI_2 -> folder();
            default -> "index";
        };
        String demo = switch (form) {
            case NATIVE -> "demo/basic.vue";
            case NUTUI_2, NUTUI_3 -> "demo.vue";
            default -> "demo/index.vue";
        };
        String tests = switch (form) {
            case NUTUI_2, NUTUI_3 -> "__test__";
            case NUTUI_4 -> "__tests__";
            default -> "test";
        };
        Map<String, Object> values = new HashMap<>(Map.of(
                "name",
                name,
                "tag",
                habits.prefix() + "-" + Names.kebab(name),
                "folder",
                folder(),
                "module",
                stem + (tsx ? "" : ".vue"),
                "vue2",
                habits.vue2(),
                "native",
                form == Habits.Form.NATIVE,
                "demoImports",
                form == Habits.Form.NUTUI_2,
                "importsVitest",
                form == Habits.Form.NATIVE));
        files.add(directory() + "/" + stem + (tsx ? ".tsx" : ".vue"), tsx ? "component.tsx" : "component.vue", values);
        if (hasIndex()) {
            files.add(directory() + "/index." + script, "index", values);
        }
        files.add(directory() + "/" + sheet + "." + habits.sheet(), "sheet", values);
        files.add(directory() + "/" + demo, "demo", values);
        files.add(directory() + "/" + tests + "/" + folder() + ".spec." + script, "test", values);
        habits.pages().forEach((locale, file) -> {
            boolean chinese = locale.startsWith("zh");
            values.put("heading", chinese && !title.equals(name) ? name + " " + title : name);
            values.put("description", description);
            values.put("category", form == Habits.Form.NATIVE && !category.isEmpty() ? Json.text(category) : "");
            files.add(directory() + "/" + file, chinese ? "page.zh" : "page.en", values);
        });
    }
}
