package dev.plomada.schedule;

import static dev.plomada.Grids.read;
import static dev.plomada.Grids.said;
import static dev.plomada.Grids.sheet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.model.Beam;
import dev.plomada.model.Column;
import dev.plomada.model.Element;
import dev.plomada.model.MasonryUnit;
import dev.plomada.model.Project;
import dev.plomada.model.Section;
import dev.plomada.model.Tie;
import dev.plomada.model.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RewordingTest {
    private static <T extends Element> T first(Reading reading, Class<T> kind) {
        assertThat(reading.problems()).isEmpty();
        return reading.schedule().all(kind).get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Espesor del muro (cm)", "Espesor t (cm)", "Espes. (cm)", "Espesores (cm)", "3. Espesor (cm)"})
    void readsARewordedHeader(String header) {
        Wall wall = first(read(sheet("Muros", "Muro N° | Largo (m) | " + header + "\nM1 | 4 | e = 18")), Wall.class);

        assertThat(wall.name()).isEqualTo("M1");
        assertThat(wall.thickness().known()).contains(180.0);
    }

    @Test
    void doesNotTakeTheMeasureOfSomethingElse() {
        Reading reading = read(sheet("Muros", "ID | Largo (m) | Espesor del revoque (cm)\nM1 | 4 | 5"));

        assertThat(first(reading, Wall.class).thickness().known()).isEmpty();
    }

    @Test
    void heedsTheAreaThatAStrengthRefersTo() {
        MasonryUnit unit = first(
                read(sheet("Mampuestos", "ID | Tipo | f'u (área bruta) (MPa)\nL1 | Lad. macizo | 6")),
                MasonryUnit.class);

        assertThat(unit.cell("grossStrength")).hasToString("Mampuestos!C2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"H°20", "H.20", "Hormigón H-20", "f'c = 20 MPa"})
    void readsATieInABuildersWords(String concrete) {
        Tie tie = first(
                read(sheet(
                        "Encadenados",
                        "ID | Ancho (cm) | Alto (cm) | Armaduras | Extremo | Hormigón\n"
                                + "CE1 | 18 | 20 | 4Ø10 | c/gancho | " + concrete)),
                Tie.class);

        assertThat(tie.section().known()).contains(new Section(180, 200, false));
        assertThat(tie.cell("bars")).hasToString("Encadenados!D2");
    }

    @Test
    void doesNotTakeATiesHeightForASide() {
        Tie tie = first(read(sheet("Encadenados", "ID | Altura (m) | b (cm) | h (cm)\nCE1 | 3 | 18 | 20")), Tie.class);

        assertThat(tie.section().known()).contains(new Section(180, 200, false));
    }

    @Test
    void aHeaderThatComesAgainKeepsItsKind() {
        String header = "ID | Tipo | Sección (cm) | Armadura | Hormigón\n";
        Reading reading = read(sheet("Columnas", header + "C1 | a | 30x30\n" + header + "C2 | a | 30x30"));

        assertThat(reading.schedule().all(Column.class))
                .extracting(Column::name)
                .containsExactly("C1", "C2");
    }

    @Test
    void knowsColumnsByTheirHeightAndALoadByItsSymbol() {
        Reading reading = read(
                sheet("Hoja3", "ID | Sección (cm) | Altura (m) | Armadura\nC1 | 30x30 | 3 | 4Ø12"),
                sheet("Muros", "ID | Largo (m) | Carga axial Pu (toneladas)\nM1 | 4 | 10"));

        assertThat(first(reading, Column.class).name()).isEqualTo("C1");
        assertThat(first(reading, Wall.class).cell("axial")).hasToString("Muros!C2");
    }

    @Test
    void readsBeamsTypedUnderColumnsAsBeams() {
        Reading reading = read(sheet("Columnas", """
                ID | Sección (cm) | Altura (m) | Armadura
                C1 | 30x30 | 3 | 4Ø12

                VIGAS
                ID | Sección (cm) | Luz (m) | Armadura
                V1 | 20x40 | 3 | 2Ø12
                """));

        assertThat(reading.schedule().all(Column.class))
                .extracting(Column::name)
                .containsExactly("C1");
        assertThat(first(reading, Beam.class).name()).isEqualTo("V1");
        assertThat(said(reading.notes())).anyMatch(note -> note.contains("Columnas!A5"));
    }

    @Test
    void followsDittoMarksAndSkipsCaptionsButNotAnEmptyWall() {
        Reading reading = read(sheet("Muros", """
                ID | Tipo | Espesor (cm) | f'm (MPa)
                (1) | (2) | (3) | (4)
                PLANTA BAJA
                M1 | confinado | 18 | N/A
                M2 | ídem | "
                Muro norte
                Revisó: J. P.
                """));

        assertThat(reading.problems()).isEmpty();
        assertThat(reading.schedule().all(Wall.class)).extracting(Wall::name).containsExactly("M1", "M2", "Muro norte");
        assertThat(reading.schedule().all(Wall.class).get(1).thickness().known())
                .contains(180.0);
    }

    @ParameterizedTest
    @CsvSource({"Unidad, cm, 580", "':', ':', 5.8 m"})
    void readsProjectValuesPastAColumnOfUnitsOrColons(String caption, String between, String value) {
        Reading reading = read(sheet(
                "Proyecto", "Dato | " + caption + " | Valor\nPisos | | dos\nAltura | " + between + " | " + value));

        assertThat(first(reading, Project.class).height().known()).contains(5800.0);
    }
}
