package dev.plomada.schedule;

import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Dimension;
import dev.plomada.schema.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The column that a header names.
 *
 * @param part which piece of the value it holds, when the value is spread over several columns
 * @param badUnit the header's unit, if it is one that cannot be read or does not suit the column
 */
record HeaderMatch(
        ColumnSpec column,
        Part part,
        Certainty certainty,
        @Nullable Unit unit,
        String badUnit) {

    enum Part {
        WHOLE,
        FIRST_SIDE,
        SECOND_SIDE,
        COUNT,
        DIAMETER,
        SPACING
    }

    /** From the surest to the least sure. Of two headers for one column, the surer is read. */
    enum Certainty {
        MAPPED,
        NAME,
        ALIAS,
        /** A known name, abbreviated or reworded. */
        REWORDED,
        ASSUMED
    }

    /** As a mapping gives it. The unit written in the sheet outranks the mapping's. */
    HeaderMatch mapped(@Nullable Unit written) {
        HeaderMatch match = new HeaderMatch(column, part, Certainty.MAPPED, unit, badUnit);
        return written == null ? match : match.in(written);
    }

    HeaderMatch in(Unit other) {
        if (!takesUnit()) {
            return this;
        }
        return suits(other) ? new HeaderMatch(column, part, certainty, other, "") : withBadUnit(other.symbol());
    }

    HeaderMatch withBadUnit(String symbol) {
        return new HeaderMatch(column, part, certainty, null, symbol);
    }

    boolean takesUnit() {
        return !column.unit().symbol().isEmpty() || part == Part.DIAMETER || part == Part.SPACING;
    }

    boolean suits(Unit other) {
        return column.kind().isReinforcement()
                ? other.dimension().matches(Dimension.LENGTH)
                : column.unit().accepts(other);
    }
}
