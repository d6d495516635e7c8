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
        boolean isNative = habits.conventions().style() == Conventions.Style.SELF_CONTAINED;
        Map<String, Object> values = new HashMap<>();
        values.put("name", name);
        values.put("tag", habits.prefix() + "-" + Names.kebab(name));
        values.put("folder", folder());
        values.put("native", isNative);
        values.put("importsVitest", isNative);
        values.put("darkTheme", habits.darkTheme());
        values.put("description", description);
        values.put("category", isNative && !category.isEmpty() ? Json.text(category) : "");
        if (habits.isReact()) {
            new ReactFiles(this).addTo(files, values);
        } else {
            addVueScripts(files, values);
        }
        String sheet = fill(names.sheet()) + (names.sheet().contains(".") ? "" : "." + habits.sheet());
        files.add(directory() + "/" + sheet, "sheet", values);
        habits.pages().forEach((locale, file) -> {
            boolean chinese = locale.startsWith("zh");
            values.put("heading", chinese && !title.equals(name) ? name + " " + title : name);
            files.add(directory() + "/" + file, habits.template(chinese ? "page.zh" : "page.en"), values);
        });
    }

    private void addVueScripts(NewFiles files, Map<String, Object> values) {
        Conventions.FileNames names = habits.conventions().names();
        String stem = fill(tsx ? names.tsx() : names.sfc());
        String script = habits.framework() == Framework.VUE2 ? "js" : "ts";
        values.put("module", stem + (tsx ? "" : ".vue"));
        values.put("vue2", habits.framework() == Framework.VUE2);
        values.put("demoImports", habits.conventions().style() == Conventions.Style.DEMO_IMPORTS);
        files.add(directory() + "/" + stem + (tsx ? ".tsx" : ".vue"), tsx ? "component.tsx" : "component.vue", values);
        if (hasIndex()) {
            files.add(directory() + "/index." + script, "index", values);
        }
        files.add(directory() + "/" + names.demo(), "demo", values);
        files.add(directory() + "/" + names.tests() + "/" + folder() + ".spec." + script, "test", values);
    }
}
