package dev.plomada.schedule.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.plomada.engine.logic.Values;
import dev.plomada.model.Bars;
import dev.plomada.model.Known;
import dev.plomada.schema.ColumnKind;
import dev.plomada.text.Language;
import dev.plomada.text.UserError;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BarsNotationTest {
    private static Bars bars(int count, double diameter, double spacing) {
        return new Bars(List.of(new Bars.Size(count, diameter)), spacing);
    }

    private static BarsNotation.Reinforcement read(String typed, ColumnKind kind) {
        return BarsNotation.read(typed, kind, false);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4Ø12",
                "4 ø 12mm",
                "4Φ12",
                "4φ12",
                "4∅12",
                "4⌀12",
                "4 fi 12",
                "4fi12",
                "4 fi del 12",
                "4 hierros ø12",
                "4 hierros del 12",
                "4%%c12",
                "4%%C12",
                "4d12",
                "4f12",
                "4 Ø 12 mm.",
                "4 barras de 12 mm",
                "4\u00A0Ø\u00A012",
                "4 diám. 12",
                "4Ø1,2cm",
                "4 fierros del 12",
                "4 x Ø12",
                "4-Ø12",
                "4 db12"
            })
    void readsFourBarsOfTwelve(String typed) {
        assertThat(read(typed, ColumnKind.BARS).own()).isEqualTo(bars(4, 12, Double.NaN));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ø6 c/20",
                "Ø6c/20cm",
                "1eØ6/20",
                "Est. ø6 c/200mm",
                "c/20cm (Ø6)",
                "Ø6 @ .20",
                "Ø6 cada 0,20 m",
                "Ø6 c/200",
                "Ø6 C/ 20",
                "Ø6mm c/20",
                "Ø6mmc/20",
                "estribos Ø6 a 20 cm",
                "6mm c/20",
                "Ø6 c/0.2",
                "Ø6@20",
                "E Ø6 c/20",
                "Ø6 c/20 (estribos)",
                "Ø6 c.20cm",
                "Ø6 c/0,20 mts",
                "Ø6 sep. 20",
                "E°Ø6 c/20 cerrados",
                "Ø6 @ 20 cm c.a.c."
            })
    void readsStirrupsOfSixAtTwenty(String typed) {
        assertThat(read(typed, ColumnKind.STIRRUPS).own()).isEqualTo(bars(1, 6, 200));
    }

    @Test
    void readsMixedAndSpacedBars() {
        assertThat(read("2Ø16+1Ø12", ColumnKind.BARS).own().sizes())
                .containsExactly(new Bars.Size(2, 16), new Bars.Size(1, 12));
        assertThat(read("Ø4,2 c/15", ColumnKind.WALL_BARS).own()).isEqualTo(bars(1, 4.2, 150));
        assertThat(read("2Ø6 c/50", ColumnKind.WALL_BARS).own()).isEqualTo(bars(2, 6, 500));
        assertThat(read("# Ø8 c/15", ColumnKind.WALL_BARS).own()).isEqualTo(bars(1, 8, 150));
        assertThat(read("Ø6 c/100", ColumnKind.STIRRUPS).own()).isEqualTo(bars(1, 6, 100));
        assertThat(read("Ø8 c/121", ColumnKind.WALL_BARS).own()).isEqualTo(bars(1, 8, 121));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "6 #4",
                "6 VARILLAS #4",
                "6 No. 4",
                "6 N°4",
                "6 Nº 4",
                "6#4",
                "6-#4",
                "6 Vs N.º 4",
                "6 Ø 1/2\"",
                "6 varillas de 1/2 pulg."
            })
    void readsBarNumbersWhereTheyAreInUse(String typed) {
        assertThat(BarsNotation.read(typed, ColumnKind.BARS, true).own()).isEqualTo(bars(6, 12.7, Double.NaN));
    }

    @Test
    void readsStirrupsSaidToBeAtTheEndsInTheirOwnColumn() {
        assertThat(BarsNotation.readCritical("Ø6 c/10 en extremos", false)).isEqualTo(bars(1, 6, 100));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"4 varillas de 5 | #5 bar or 5 mm", "1 1/4 pulg | not understood"})
    void doesNotGuessWhereBarNumbersAreInUse(String typed, String cause) {
        assertThatThrownBy(() -> BarsNotation.read(typed, ColumnKind.BARS, true))
                .hasMessageContaining(cause);
    }

    @Test
    void readsHoopsByNumber() {
        Bars hoops =
                BarsNotation.read("AROS #3 @20cm", ColumnKind.STIRRUPS, true).own();

        assertThat(hoops.thinnest()).isCloseTo(9.525, within(1e-9));
        assertThat(hoops.spacing()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4Ø12 + Est. Ø6 c/15 cm",
                "4Ø12; Ø6 c/15",
                "4Ø12\nEst. Ø6 c/15",
                "4Ø12 1eØ6/15",
                "4Ø12, estribos Ø6 c/15",
                "Est Ø6c/15 y 4Ø12",
                "4Ø12 - Est. Ø6 c/15",
                "4Ø12 c/estribos Ø6 c/15"
            })
    void readsBarsAndStirrupsInOneCell(String typed) {
        assertThat(read(typed, ColumnKind.BARS))
                .isEqualTo(new BarsNotation.Reinforcement(bars(4, 12, Double.NaN), List.of(bars(1, 6, 150))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ø6c/20 tramo, Ø6c/10 apoyo",
                "Ø6c/10 apoyo, Ø6c/20 tramo",
                "Ø6 c/20, c/10 en extremos",
                "tramo: Ø6c/20; apoyo: Ø6c/10",
                "Ø6c/20 tramo Ø6c/10 apoyo",
                "apoyo Ø6c/10 tramo Ø6c/20",
                "Ø6@20 in the middle, Ø6@10 in ends"
            })
    void readsBothZonesInOneCell(String typed) {
        assertThat(read(typed, ColumnKind.STIRRUPS))
                .isEqualTo(new BarsNotation.Reinforcement(bars(1, 6, 200), List.of(bars(1, 6, 100))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "–", "no", "SIN", "sin armadura", "No lleva"})
    void readsNone(String typed) {
        assertThat(read(typed, ColumnKind.WALL_BARS).own().isNone()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#8 c/15 | WALL_BARS | bar number or a mesh",
                "Ø8 c/100 | WALL_BARS | 100 cm or 100 mm",
                "Ø8 c/120 | WALL_BARS | 120 cm or 120 mm",
                "Ø12 | BARS | how many",
                "Ø6 c/20 | BARS | how many",
                "4Ø120 | BARS | not a plausible",
                "s/cálculo | BARS | not understood",
                "4x12 | BARS | not understood",
                "Ø6c/20, Ø6c/10 | STIRRUPS | which goes where",
                "Ø5/8 | STIRRUPS | inches",
                "2Ø10 + Ø8 c/40 | WALL_BARS | different spacings",
                "2Ø6 c/3 hiladas | WALL_BARS | in courses",
                "Ø12 @ 24 in | WALL_BARS | not understood",
                "4Ø12 + 2 | BARS | not understood",
                "Ø6 c/10-20 | STIRRUPS | not understood",
                "Ø6 c/10 apoyo | STIRRUPS | which goes where",
                "12 | BARS | not understood"
            })
    void saysWhyItCannotRead(String typed, ColumnKind kind, String cause) {
        assertThatThrownBy(() -> read(typed, kind))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(cause);
    }

    @Property(seed = "1", tries = 300)
    void printedBarsReadBack(
            @ForAll @IntRange(min = 1, max = 30) int count,
            @ForAll @IntRange(min = 30, max = 400) int tenths,
            @ForAll @IntRange(min = 20, max = 2000) int spacing,
            @ForAll Language language) {
        Bars bars = bars(count, tenths / 10.0, spacing);

        assertThat(BarsNotation.read(Values.show(Known.of(bars)).in(language), ColumnKind.WALL_BARS, true)
                        .own())
                .isEqualTo(bars);
    }
}
