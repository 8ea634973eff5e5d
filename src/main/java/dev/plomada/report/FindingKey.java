package dev.plomada.report;

import dev.plomada.schema.SheetSpec;
import java.util.regex.Pattern;

/** What makes two findings of different submissions the same one. Rows move, so no row is part of it. */
public record FindingKey(String rule, String kind, String element, String level) {
    private static final Pattern NAMED_BY_ROW = Pattern.compile("#\\d+");
    private static final String NAMELESS = "#";

    /** There is one project whatever its title, and rows with no ID cannot be told apart. */
    public static FindingKey of(String rule, Subject subject) {
        String name = subject.element();
        String element = subject.kind().equals(SheetSpec.PROJECT)
                ? ""
                : NAMED_BY_ROW.matcher(name).matches() ? NAMELESS : name;
        return new FindingKey(rule, subject.kind(), element, subject.level());
    }

    public boolean isNameless() {
        return element.equals(NAMELESS);
    }
}
