package dev.nuthatch.cli.scaffold;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.layout.Conventions;
import java.util.HashMap;
import java.util.Map;

/**
 * The files of a component that is to be added.
 *
 * @param title its name in Chinese
 */
record NewComponent(Habits habits, String name, boolean tsx, String title, String description, String category) {
    String directory() {
        return habits.folder() + "/" + folder();
    }

    String folder() {
        return fill(habits.conventions().names().folder());
    }

    String fill(String pattern) {
        return Conventions.fill(pattern, name);
    }

    /** An {@code index.vue} is an entry as it is. Every other component has a script for its entry. */
    boolean hasIndex() {
        return tsx || !habits.conventions().names().sfc().equals("index");
    }

    void addTo(NewFiles files) {
        Conventions.FileNames names = habits.conventions().names();
        Conventions.Style style = habits.conventions().style();
        String stem = fill(tsx ? names.tsx() : names.sfc());
        String script = habits.framework() == Framework.VUE2 ? "js" : "ts";
        String sheet = fill(names.sheet()) + (names.sheet().contains(".") ? "" : "." + habits.sheet());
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
                habits.framework() == Framework.VUE2,
                "native",
                style == Conventions.Style.SELF_CONTAINED,
                "demoImports",
                style == Conventions.Style.DEMO_IMPORTS,
                "importsVitest",
                style == Conventions.Style.SELF_CONTAINED));
        values.put("darkTheme", habits.darkTheme());
        files.add(directory() + "/" + stem + (tsx ? ".tsx" : ".vue"), tsx ? "component.tsx" : "component.vue", values);
        if (hasIndex()) {
            files.add(directory() + "/index." + script, "index", values);
        }
        files.add(directory() + "/" + sheet, "sheet", values);
        files.add(directory() + "/" + names.demo(), "demo", values);
        files.add(directory() + "/" + names.tests() + "/" + folder() + ".spec." + script, "test", values);
        habits.pages().forEach((locale, file) -> {
            boolean chinese = locale.startsWith("zh");
            values.put("heading", chinese && !title.equals(name) ? name + " " + title : name);
            values.put("description", description);
            values.put(
                    "category",
                    style == Conventions.Style.SELF_CONTAINED && !category.isEmpty() ? Json.text(category) : "");
            files.add(directory() + "/" + file, chinese ? "page.zh" : "page.en", values);
        });
    }
}
