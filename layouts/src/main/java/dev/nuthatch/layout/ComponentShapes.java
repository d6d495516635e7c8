package dev.nuthatch.layout;

import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.script.Shape;
import java.util.List;
import java.util.Set;

/** What counts as a component in each framework, judged by the outline of its definition. */
enum ComponentShapes {
    VUE {
        @Override
        boolean defines(Shape shape) {
            if (shape instanceof Shape.Call call) {
                return call.callee().matches("define(Async)?Component")
                        || (call.callee().equals("extend") && call.arguments().size() == 1);
            }
            if (shape instanceof Shape.Fields object) {
                return object.fields().keySet().stream().anyMatch(VUE_OPTIONS::contains);
            }
            return shape instanceof Shape.Function function
                    ? function.renders() && !function.isFactory()
                    : shape instanceof Shape.Subclass type
                            && type.base().matches("(?s)(Vue|[mM]ixins|tsx\\.Component)\\b.*");
        }

        @Override
        Shape defined() {
            return new Shape.Call("defineComponent", List.of());
        }
    },
    REACT {
        /** Any function may be one, since a component need not have JSX: it may return its children, or null. */
        @Override
        boolean defines(Shape shape) {
            if (shape instanceof Shape.Call call) {
                return call.callee().matches("forwardRef|memo|lazy|styled|createReactClass");
            }
            return shape instanceof Shape.Function
                    || (shape instanceof Shape.Subclass type
                            && type.base().matches("(?s)(\\w+\\.)?(Pure)?Component\\b.*"));
        }

        @Override
        boolean exportsMembers() {
            return false;
        }

        @Override
        boolean isFactory(Shape.Function function) {
            return function.isReactFactory();
        }

        @Override
        boolean mayWrap(Shape.Call call) {
            return !call.callee().equals("createContext");
        }

        @Override
        Shape defined() {
            return new Shape.Function(true, false);
        }
    };

    private static final Set<String> VUE_OPTIONS = Set.of("render", "setup", "template", "props", "mixins", "extends");

    static ComponentShapes of(Framework framework) {
        return switch (framework) {
            case VUE2, VUE3 -> VUE;
            case REACT -> REACT;
        };
    }

    abstract boolean defines(Shape shape);

    /** A shape that {@link #defines} a component, to stand for one that a factory makes. */
    abstract Shape defined();

    /** Whether a component that is only attached to another, or only installed, becomes an export of its own. */
    boolean exportsMembers() {
        return true;
    }

    /** Whether calling the function makes a component. */
    boolean isFactory(Shape.Function function) {
        return function.isFactory();
    }

    /** Whether a call that is given a component can be taken to return one. */
    boolean mayWrap(Shape.Call call) {
        return true;
    }
}
