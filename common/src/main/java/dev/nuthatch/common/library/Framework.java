package dev.nuthatch.common.library;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.nuthatch.common.text.Names;
import java.util.List;
import java.util.Locale;

/** What a library's components are written for. The worker's {@code Framework} is its twin, and has the compilers. */
public enum Framework {
    VUE2("value", "^3.0.0", "^3.0.0", "VueConstructor"),
    VUE3("model-value", "^4.0.0", ">=4.0.0", "App"),
    /** It has no {@code v-model}, no plugins and no router of its own, so those texts are empty. */
    REACT("", "", "", "");

    private final String modelProp;
    private final String routerRange;
    private final String routerPeerRange;
    private final String appType;

    Framework(String modelProp, String routerRange, String routerPeerRange, String appType) {
        this.modelProp = modelProp;
        this.routerRange = routerRange;
        this.routerPeerRange = routerPeerRange;
        this.appType = appType;
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The npm package that components import, and that is always the app's own copy. */
    public String packageName() {
        return this == REACT ? "react" : "vue";
    }

    /** Its name in a sentence. */
    public String title() {
        return this == REACT ? "React" : "Vue";
    }

    /** The other package that demos always have, and that must be the app's own copy however it is declared. */
    public String companion() {
        return this == REACT ? "react-dom" : "vue-router";
    }

    /** Those of the files that hold one component or one demo. */
    public List<String> componentExtensions() {
        return this == REACT ? List.of("tsx", "jsx") : List.of("vue");
    }

    /** The range that a library gets if it declares none. */
    public String usualRange() {
        return this == REACT ? "^18.0.0 || ^19.0.0" : "^3.0.0";
    }

    /** The packages that have the framework's declarations, if it has none itself. */
    public List<String> typePackages() {
        return this == REACT ? List.of("@types/react", "@types/react-dom") : List.of();
    }

    /** The global by which a script tag supplies a package. */
    public String globalOf(String packageName) {
        return this == REACT ? Names.pascal(packageName).replace("Dom", "DOM") : Names.pascal(packageName);
    }

    /**
     * Whether apps register components and write them as tags in templates. A package then has {@code install}, a
     * resolver, and the files from which editors complete tags.
     */
    public boolean registersComponents() {
        return this != REACT;
    }

    /** The prop that a plain {@code v-model} binds. */
    public String modelProp() {
        return modelProp;
    }

    /** The event that updates a prop which is bound both ways. */
    public String modelEvent(String prop) {
        return this == VUE2 && prop.equals(modelProp) ? "input" : Names.event("update:" + prop);
    }

    /** The router that demos get if the library declares none. */
    public String routerRange() {
        return routerRange;
    }

    /** The routers that an app of this framework may have. */
    public String routerPeerRange() {
        return routerPeerRange;
    }

    /** The {@link #companion} to install beside this range of the framework, if the library declares none. */
    public String companionRange(String frameworkRange) {
        return this == REACT ? frameworkRange : routerRange;
    }

    /** The {@link #companion} that an app with this range of the framework may have. */
    public String companionPeerRange(String frameworkRange) {
        return this == REACT ? frameworkRange : routerPeerRange;
    }

    /** The type, as Vue exports it, of what a plugin's {@code install} is given. */
    public String appType() {
        return appType;
    }

    /** The type of a component that hand-written declarations leave out. */
    public String anyComponentType() {
        return this == REACT ? "import(\"react\").ComponentType<any>" : "import(\"vue\").PluginObject<unknown>";
    }

    /** Whether the framework's own declarations are CommonJS with a default export. */
    public boolean hasCommonJsTypes() {
        return this == VUE2;
    }
}
