package dev.nuthatch.common.docs;

import dev.nuthatch.common.docs.ApiTable.Kind;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words that API tables use for their kinds and columns, in English and Chinese. */
public final class Vocabulary {
    public static final Pattern VERSION =
            Pattern.compile("(?i)(?<![\\w-])(?:>=?\\s*)?v?(\\d++\\.\\d++(?:\\.\\d++)?(?:-[a-z][\\w.]*+)?)\\+?");

    private static final Map<Kind, Pattern> KINDS = new EnumMap<>(Map.of(
            Kind.PROPS, heading("props?|properties|attributes?", "属性|参数"),
            Kind.EVENTS, heading("events?|emits", "事件"),
            Kind.SLOTS, heading("slots?", "插槽"),
            Kind.METHODS, heading("methods?|exposes?|ref", "方法")));
    private static final Pattern FILLER =
            Pattern.compile("(?i)(?:^|\\s)(?:ref|instance|component|scoped)$|(?:的?实例|组件|作用域|的)$");

    private static final Map<Kind, Pattern> FIRST_COLUMNS = new EnumMap<>(Map.of(
            Kind.PROPS, words("(props?|property|attributes?|param(eter)?s?)( ?name)?|(参数|属性)(名称?)?"),
            Kind.EVENTS, words("events?( ?name)?|事件(名称?)?"),
            Kind.SLOTS, words("slots?( ?name)?|插槽(名称?)?"),
            Kind.METHODS, words("methods?( ?name)?|方法(名称?)?")));

    /** The first column of a table of an object's fields. */
    public static final Pattern FIELD = words("keys?|键名?");

    /** A heading over what a function is given or returns. 参数 alone means props, but 回调参数 does not. */
    public static final Pattern ARGUMENTS = words("(回调|返回值?|函数|方法|事件|插槽|作用域|调用)的? ?(参数|属性)(列表)?$"
            + "|(?<![a-z])(slot|scope|event|callback) ?(props|properties|attributes)$");

    public static final Pattern NAME = words("name|field|variable|名称?|名字|字段(名称?)?|变量(名称?)?");
    public static final Pattern DESCRIPTION = words("desc(ription)?|details?|meaning|(参数|功能)?(说明|描述)|含义");
    public static final Pattern TYPE = words("types?|(数据|参数)?类型");
    public static final Pattern DEFAULT = words("default( ?values?)?|默认值?");
    public static final Pattern VALUES = words("(accepted|optional|possible|allowed) values?|options|values|可[选能]值");
    public static final Pattern REQUIRED = words("required|(是否)?必[填须需传]");
    public static final Pattern SINCE = words("since|version|(最低)?版本");

    /** What a heading says of the table below it. */
    public record Title(Kind kind, String subject) {}

    private Vocabulary() {}

    /** A heading without version badges and remarks in brackets. */
    public static String bare(String heading) {
        return VERSION.matcher(heading.replaceAll("[(（][^()（）]*[)）]", " "))
                .replaceAll(" ")
                .replaceAll("[\\s:：]+", " ")
                .strip();
    }

    public static Optional<Title> title(String bareHeading) {
        for (var kind : KINDS.entrySet()) {
            Matcher words = kind.getValue().matcher(bareHeading);
            if (words.find()) {
                String subject = bareHeading.substring(0, words.start()).strip();
                return Optional.of(new Title(
                        kind.getKey(), FILLER.matcher(subject).replaceFirst("").strip()));
            }
        }
        return Optional.empty();
    }

    /** The kind that a column's name alone gives away. */
    public static Optional<Kind> kindOfColumn(String header) {
        return FIRST_COLUMNS.entrySet().stream()
                .filter(kind -> kind.getValue().matcher(header).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public static Pattern nameColumn(Kind kind) {
        return FIRST_COLUMNS.getOrDefault(kind, NAME);
    }

    private static Pattern heading(String english, String chinese) {
        return Pattern.compile("(?i)(?:(?<![a-z])(?:" + english + ")(?: ?(?:" + chinese + "))?|(?:" + chinese
                + ")(?:列表)?(?: ?(?:" + english + "))?)$");
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile(alternatives, Pattern.CASE_INSENSITIVE);
    }
}
