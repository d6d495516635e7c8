package dev.nuthatch.common.diff;

import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Whether every value of one type is one of another.
 *
 * @param where for a misfit, the members that lead to it, such as {@code options[].label}
 * @param why for a misfit, what is wrong there
 */
record Fit(Answer answer, String where, String why) {
    static final Fit YES = new Fit(Answer.YES, "", "");
    static final Fit UNSURE = new Fit(Answer.UNSURE, "", "");

    enum Answer {
        YES,
        UNSURE,
        NO
    }

    static Fit no(String why) {
        return new Fit(Answer.NO, "", why);
    }

    static <T> Fit all(Iterable<T> items, Function<T, Fit> fit) {
        Fit worst = YES;
        for (T item : items) {
            worst = worst.and(() -> fit.apply(item));
        }
        return worst;
    }

    /** Where none fits, the deepest misfit says most. */
    static <T> Fit any(Iterable<T> items, Function<T, Fit> fit, Fit otherwise) {
        Fit best = otherwise;
        for (T item : items) {
            Fit next = fit.apply(item);
            if (next.isYes()) {
                return next;
            } else if (best.isNo() && (!next.isNo() || next.where.length() > best.where.length())) {
                best = next;
            }
        }
        return best;
    }

    boolean isYes() {
        return answer == Answer.YES;
    }

    boolean isNo() {
        return answer == Answer.NO;
    }

    Fit and(Supplier<Fit> more) {
        Fit next = isNo() ? this : more.get();
        return next.answer.compareTo(answer) > 0 ? next : this;
    }

    Fit at(String step) {
        return isNo() ? new Fit(answer, step + where, why) : this;
    }

    /** With code between backticks. */
    String describe() {
        return where.isEmpty() ? why : "at " + Change.shown(where.replaceFirst("^\\.", "")) + ", " + why;
    }
}
