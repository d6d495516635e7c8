package dev.nuthatch.impact.judge;

import dev.nuthatch.common.component.Signature.Kind;
import dev.nuthatch.common.text.Names;
import java.util.Locale;
import java.util.regex.Pattern;

/** What works on a Vue component whether it declares it or not, because Vue hands it to the root element. */
final class Html {
    private static final Pattern ATTRIBUTE =
            Pattern.compile("class|style|id|role|tabindex|hidden|lang|dir|draggable|inert|slot|is|(aria|data)-.+");
    private static final Pattern EVENT = Pattern.compile(
            "(dbl|aux)?click|contextmenu|focus(in|out)?|blur|input|change|submit|reset|scroll"
                    + "|wheel|copy|cut|paste|drop|drag(start|end|enter|leave|over)?|key(down|up|press)|touch(start|move|end|cancel)"
                    + "|(mouse|pointer)(down|up|move|enter|leave|over|out|cancel)|(composition|transition|animation)(start|end)|vue:.+");

    private static final Pattern OF_SOME_ELEMENTS = Pattern.compile(
            "title|name|type|value|href|target|rel|download|src|alt|for|form"
                    + "|placeholder|autocomplete|autofocus|disabled|readonly|required|(min|max)(length)?|step|rows|width|height|inputmode");

    private Html() {}

    /** Whether the attribute means something on some of HTML's elements. */
    static boolean mayHave(String name) {
        return OF_SOME_ELEMENTS.matcher(name).matches();
    }

    static boolean has(Kind kind, String name) {
        return switch (kind) {
            case PROP -> ATTRIBUTE.matcher(Names.kebab(name)).matches();
            case EVENT -> EVENT.matcher(name.toLowerCase(Locale.ROOT)).matches();
            default -> false;
        };
    }
}
