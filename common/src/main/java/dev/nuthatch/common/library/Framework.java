package dev.nuthatch.common.library;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.nuthatch.common.text.Names;
import java.util.Locale;

/** What a library's components are written for. The worker's {@code Framework} is its twin, and has the compilers. */
public enum Framework {
    VUE2("value", "^3.0.0", "^3.0.0", "VueConstructor"),
    VUE3("model-value", "^4.0.0", ">=4.0.0", "App");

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

    /** The type, as Vue exports it, of what a plugin's {@code install} is given. */
    public String appType() {
        return appType;
    }

    /** Whether the framework's own declarations are CommonJS with a default export. */
    public boolean hasCommonJsTypes() {
        return this == VUE2;
    }
}
