package dev.plomada.engine.logic;

import dev.plomada.model.Element;
import dev.plomada.model.Quantity;
import dev.plomada.model.Unknown;
import dev.plomada.model.Value;
import dev.plomada.text.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One check on one element, before it is put into words.
 *
 * @param severity the greater, the worse, among outcomes of one grade
 */
public record Outcome(Grade grade, double severity, Setting setting, Evidence evidence) {

    /**
     * What a rule has said about the checks that follow.
     *
     * @param part tells apart several findings on one element, such as a level's two directions
     * @param pointer the value whose cell the finding points at, if not the value compared
     * @param label the case being checked, such as a load combination
     * @param excuse why a failure is for a person to decide
     */
    public record Setting(
            Element subject,
            String part,
            @Nullable Value<?> pointer,
            String label,
            @Nullable Phrase explanation,
            @Nullable Phrase remedy,
            @Nullable Phrase excuse) {

        static Setting of(Element subject) {
            return new Setting(subject, "", null, "", null, null, null);
        }

        boolean isAbout(Setting other) {
            return subject.equals(other.subject) && part.equals(other.part);
        }
    }

    /** What the grade rests on. */
    public sealed interface Evidence {}

    /** With {@code strength}, a demand against a design strength. */
    public record Compared(Quantity actual, Comparison comparison, Quantity limit, boolean strength)
            implements Evidence {}

    /** A yes or no; {@code allowed} lists the choices that would do, if that was the question. */
    public record Asserted(Value<?> value, List<String> allowed) implements Evidence {}

    /** Values are lacking. */
    public record Lacking(Unknown<?> unknown) implements Evidence {}

    /** The rule or the engine says why; with {@code broken}, the rule itself is at fault. */
    public record Stated(Phrase reason, boolean broken) implements Evidence {}

    /** Two readings disagree. An outcome is null under a reading in which the rule does not apply. */
    public record Disputed(
            String reading,
            @Nullable Outcome first,
            @Nullable Outcome second) implements Evidence {}

    /** Of two that lack values, one that asks for all of them. */
    public Outcome worse(Outcome other) {
        if (grade == other.grade && evidence instanceof Lacking own && other.evidence instanceof Lacking more) {
            return new Outcome(
                    grade, severity, setting, new Lacking(own.unknown().and(more.unknown())));
        }
        int order = grade.compareTo(other.grade);
        return order > 0 || (order == 0 && severity >= other.severity) ? this : other;
    }
}
