package dev.nuthatch.common.diff;

import dev.nuthatch.common.component.Shape;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * Finds the objects whose own functions take or give such an object, as a tree's node or a table's store does. An app
 * does not make one of those: it gets it from the library and passes it back.
 */
final class Handles {
    private final List<Shape> shapes;
    private final Map<Integer, Boolean> known = new HashMap<>();

    Handles(List<Shape> shapes) {
        this.shapes = shapes;
    }

    List<Shape> shapes() {
        return shapes;
    }

    boolean has(int index) {
        return !shapes.get(index).members().isEmpty() && known.computeIfAbsent(index, this::reachesItself);
    }

    /** A step is twice a shape's index, and one more once the way there has led through a function. */
    private boolean reachesItself(int index) {
        BitSet seen = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(2 * index));
        IntConsumer visit = step -> {
            if (!seen.get(step)) {
                seen.set(step);
                waiting.add(step);
            }
        };
        while (!waiting.isEmpty() && !seen.get(2 * index + 1)) {
            int step = waiting.pop();
            Shape shape = shapes.get(step / 2);
            shape.of().forEach(next -> visit.accept(2 * next + step % 2));
            shape.members().forEach(member -> visit.accept(2 * member.type() + step % 2));
            for (Shape.Call call : shape.calls()) {
                call.parameters().forEach(parameter -> visit.accept(2 * parameter.type() + 1));
                visit.accept(2 * call.result() + 1);
            }
        }
        return seen.get(2 * index + 1);
    }
}
