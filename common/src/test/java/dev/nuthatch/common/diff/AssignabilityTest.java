package dev.nuthatch.common.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.component.Shape;
import dev.nuthatch.common.component.Shape.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On graphs of every kind of shape, with cycles. {@code DiffAgainstTscTest} has TypeScript judge the answers. */
class AssignabilityTest {
    private static final int SHAPES = 12;

    private static List<Shape> graph(Random random) {
        List<Shape> shapes = new ArrayList<>(List.of(Shape.UNREAD));
        while (shapes.size() < SHAPES) {
            shapes.add(shape(random, shapes.size()));
        }
        return shapes;
    }

    private static Shape shape(Random random, int index) {
        Kind kind = List.of(Kind.values()).get(random.nextInt(Kind.values().length));
        List<String> names = switch (kind) {
            case LITERAL -> List.of("'a'", "''", "'1px'", "1", "true");
            case ENUM -> List.of("'a'", "'b'");
            case PRIMITIVE -> List.of("string", "number", "object", "undefined", "void", "null");
            case NAMED -> List.of("Event", "Element", "Function", "Object", "Iterable");
            default -> List.of();
        };
        List<Integer> of = switch (kind) {
            // A union never holds itself.
            case UNION -> random.ints(random.nextInt(3), 0, index).boxed().toList();
            case ARRAY, TEMPLATE -> List.of(random.nextInt(SHAPES));
            default -> List.of();
        };
        boolean isObject = kind == Kind.OBJECT;
        boolean either = random.nextBoolean();
        return new Shape(
                kind,
                names.isEmpty() ? null : names.get(random.nextInt(names.size())),
                of,
                isObject || kind == Kind.TUPLE ? members(random) : null,
                isObject && either ? List.of(new Shape.Call(members(random), random.nextInt(SHAPES))) : null,
                isObject && random.nextInt(4) == 0 ? random.nextInt(SHAPES) : null,
                kind == Kind.NAMED && either ? List.of("Event") : null,
                kind == Kind.TEMPLATE ? List.of("", "px") : kind == Kind.NAMED && either ? List.of("m0", "m1?") : null,
                (kind == Kind.ARRAY || kind == Kind.TUPLE) && either);
    }

    private static List<Shape.Member> members(Random random) {
        return IntStream.range(0, random.nextInt(3))
                .mapToObj(i -> new Shape.Member("m" + i, random.nextInt(SHAPES), random.nextBoolean(), false))
                .toList();
    }

    @Test
    void anyTwoTypesGetAnAnswerAndNoTypeBreaksItself() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            List<Shape> one = graph(random);
            List<Shape> other = graph(random);
            for (int i = 0; i < SHAPES; i++) {
                Assignability same = new Assignability(new Handles(one), one, random.nextBoolean());
                assertThat(List.of(same.taken(i, i), same.handedOut(i, i)))
                        .as("seed %d, shape %d of %s", seed, i, one)
                        .noneMatch(Fit::isNo);
                for (int j = 0; j < SHAPES; j++) {
                    Assignability judge = new Assignability(new Handles(one), other, random.nextBoolean());
                    assertThat(List.of(judge.taken(i, j), judge.handedOut(i, j)))
                            .allMatch(fit -> fit.isNo() != fit.describe().isEmpty());
                }
            }
        }
    }
}
