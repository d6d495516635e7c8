package dev.nuthatch.cli.scaffold;

import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.layout.Conventions;
import java.util.Map;

/** The scripts of a new React component. */
record ReactFiles(NewComponent component) {
    /** Starts the name of each template that is React's own. */
    static final String TEMPLATE = "react-";

    private static final String DEMO = "demo/basic";
    private static final String NUTUI_DEMO = "h5/demo1";

    void addTo(NewFiles files, Map<String, Object> values) {
        Conventions.FileNames names = component.habits().conventions().names();
        String directory = component.directory() + "/";
        String stem = component.fill(names.tsx());
        String demo = hasDemoPage() ? "demos/" + NUTUI_DEMO : DEMO;
        values.putAll(Map.of(
                "module",
                stem,
                "demo",
                demo,
                "usage",
                usage(),
                "package",
                component.habits().packageName()));
        files.add(directory + stem + ".tsx", TEMPLATE + "component", values);
        files.add(directory + "index.ts", TEMPLATE + "index", values);
        files.add(directory + demo + ".tsx", TEMPLATE + "demo", values);
        files.add(directory + names.tests() + "/" + component.folder() + ".spec.tsx", TEMPLATE + "test", values);
        if (hasDemoPage()) {
            files.add(directory + names.demo(), TEMPLATE + "all-demos", values);
        }
    }

    /** NutUI keeps each demo in a file of its own, and a page of them all beside the component. */
    private boolean hasDemoPage() {
        return TreePaths.parent(component.habits().conventions().names().demo()).isEmpty();
    }

    /** Shows the demo in a way that the library's own site understands too. */
    private String usage() {
        if (hasDemoPage()) {
            return ":::demo\n\n<CodeBlock src='" + NUTUI_DEMO + ".tsx'></CodeBlock>\n\n:::";
        }
        return component.habits().pages().values().stream().allMatch(page -> page.startsWith("README"))
                ? "> demo: " + component.folder() + " basic"
                : "<code src=\"./" + DEMO + ".tsx\"></code>";
    }
}
