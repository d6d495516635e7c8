package dev.nuthatch.common.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A call such as {@code app.component('Demo', Demo)}.
 *
 * @param value the second argument, as written
 */
public record Registration(String name, String value) {
    /** Those at any depth whose name is a literal. Throws as {@link ScriptModule#parse} does. */
    public static List<Registration> allIn(String path, String source) {
        return TreeSitter.read(path, source, program -> {
            List<Registration> found = new ArrayList<>();
            Deque<Syntax> waiting = new ArrayDeque<>(List.of(program));
            while (!waiting.isEmpty()) {
                Syntax node = waiting.pop();
                waiting.addAll(node.children());
                boolean registers = node.is("call_expression")
                        && node.field("function")
                                .flatMap(callee -> callee.field("property"))
                                .filter(method -> method.reads("component"))
                                .isPresent();
                List<Syntax> arguments = registers
                        ? node.field("arguments").map(Syntax::children).orElse(List.of())
                        : List.of();
                if (arguments.size() == 2 && arguments.get(0).is("string")) {
                    found.add(new Registration(
                            arguments.get(0).name(), arguments.get(1).text(200)));
                }
            }
            return found;
        });
    }
}
