package dev.nuthatch.registry.pages;

import dev.nuthatch.registry.usage.UsageSummary;
import java.util.List;
import java.util.stream.Collectors;

/** A component's usage as pages show it. */
record UsageLines(String name, int uses, String apps, List<Member> members, List<String> unusedProps, boolean unsure) {
    /** {@code kind} is empty for a prop, which most are. */
    record Member(String kind, String name, int uses, boolean deprecated) {}

    static UsageLines of(UsageSummary.ComponentUsage usage) {
        return new UsageLines(
                usage.name(),
                usage.uses(),
                usage.apps().entrySet().stream()
                        .map(app -> app.getKey() + (app.getValue() == 0 ? "" : " (" + app.getValue() + ")"))
                        .collect(Collectors.joining(", ")),
                members(usage.members()),
                usage.unusedProps(),
                usage.unreadUses() > 0 && !usage.unusedProps().isEmpty());
    }

    static List<Member> members(List<UsageSummary.MemberUsage> members) {
        return members.stream()
                .map(member -> new Member(
                        member.kind().equals("prop") ? "" : member.kind().replace("cssVariable", "CSS variable"),
                        member.name(),
                        member.uses(),
                        member.deprecated()))
                .toList();
    }
}
