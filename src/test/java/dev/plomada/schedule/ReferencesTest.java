package dev.plomada.schedule;

import static dev.plomada.Grids.read;
import static dev.plomada.Grids.said;
import static dev.plomada.Grids.sheet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.model.Panel;
import dev.plomada.model.Tie;
import dev.plomada.model.Wall;
import dev.plomada.sheet.Grid;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferencesTest {
    private static final Grid LEVELS = sheet("Niveles", "Nivel | Altura (m)\nPB | 3\nPA | 3");
    private static final Grid WALLS = sheet("Muros", "ID | Nivel\nM1 | PB\nM1 | PA\n2 | PB");
    private static final Grid TIES = sheet("Encadenados", "ID | Tipo\nCE1 | columna\nVE1 | viga");

    private static Reading withPanel(String row) {
        return read(LEVELS, WALLS, TIES, sheet("Paneles", "ID | Muro | Nivel | Columna | Viga\n" + row));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"P1 | m1 | PA | ce1 | VE-1; Muros!A3", "P1 | 2,0 | | CE 01 | VE1; Muros!A4"})
    void followsAReferenceHoweverItIsSpelt(String row, String wallCell) {
        Reading reading = withPanel(row);
        Panel panel = reading.schedule().all(Panel.class).get(0);

        assertThat(reading.problems()).isEmpty();
        assertThat(panel.wall().known().orElseThrow().cell()).hasToString(wallCell);
        assertThat(panel.column().known().orElseThrow().name()).isEqualTo("CE1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "P1 | M9 | | CE1 | VE1; Paneles!B2 «M9» is not in Walls",
                "P1 | M1 | | CE1 | VE1; Paneles!B2 «M1» could be",
                "P1 | 2 | PA | CE1 | VE1; Paneles!B2 «2» is not on that level",
                "P1 | 2 | | VE1 | VE1; Paneles!D2 «VE1» is a beam",
                "| 2 | | CE1 | VE1; Paneles!A2 The row has no «ID»"
            })
    void reportsABadReferenceAtItsCell(String row, String problem) {
        assertThat(said(withPanel(row).problems())).singleElement().asString().startsWith(problem);
    }

    @Test
    void allowsAMarkAgainOnlyOnAnotherLevel() {
        assertThat(said(read(LEVELS, sheet("Muros", "ID | Nivel\nM1 | PB\nm1 | PB"))
                        .problems()))
                .containsExactly("Muros!A3 «m1» is already in Muros!A2.");
        assertThat(said(read(sheet("Columnas", "ID | Altura (m)\nC1 | 3\nC1 | 3"))
                        .problems()))
                .containsExactly("Columnas!A3 «C1» is already in Columnas!A2.");
    }

    @Test
    void refusesLevelsListedFromTheTopDown() {
        assertThat(said(read(sheet("Niveles", "Nivel | Altura (m)\nPA | 3\nPB | 3"))
                        .problems()))
                .singleElement()
                .asString()
                .contains("Niveles!A3", "lowest to the highest");
    }

    @Test
    void takesABlankForNoBarsOnlyWhereTheTypeCallsForNone() {
        List<Wall> walls = read(sheet(
                        "Muros",
                        "ID | Tipo | Armadura vertical | Armadura de junta\nM1 | encadenada\nM2 | M.2\nM3 | reforzada\nM4 | | | x"))
                .schedule()
                .all(Wall.class);

        assertThat(walls)
                .extracting(wall -> wall.verticalBars().known().isPresent())
                .containsExactly(true, true, false, false);
        assertThat(walls)
                .extracting(wall -> wall.jointBars().known().isPresent())
                .containsExactly(true, false, false, false);
    }

    @Test
    void fillsTheStirrupsFromTheBarsCellUnlessTheyContradictIt() {
        Reading reading = read(sheet(
                "Encadenados",
                "ID | Armadura | Estribos\nCE1 | 4Ø10 + Est. Ø6 c/20\nCE2 | 4Ø10 + Est. Ø6 c/20 | Ø6 c/10"));
        List<Tie> ties = reading.schedule().all(Tie.class);

        assertThat(ties.get(0).stirrups().known().orElseThrow().spacing()).isEqualTo(200);
        assertThat(ties.get(0).cell("stirrups")).hasToString("Encadenados!B2");
        assertThat(ties.get(1).stirrups().known()).isEmpty();
        assertThat(said(reading.problems())).singleElement().asString().contains("Encadenados!C3", "contradicts");
    }
}
