package dev.plomada.schedule;

import static dev.plomada.Grids.read;
import static dev.plomada.Grids.said;
import static dev.plomada.Grids.sheet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plomada.Grids;
import dev.plomada.Shipped;
import dev.plomada.model.Bars;
import dev.plomada.model.Column;
import dev.plomada.model.Level;
import dev.plomada.model.MasonryUnit;
import dev.plomada.model.Mix;
import dev.plomada.model.Mortar;
import dev.plomada.model.Project;
import dev.plomada.model.Section;
import dev.plomada.model.Tie;
import dev.plomada.model.Wall;
import dev.plomada.sheet.Book;
import dev.plomada.sheet.Cell;
import dev.plomada.sheet.Grid;
import dev.plomada.sheet.GridRow;
import dev.plomada.sheet.Merge;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    private static Wall wall(Reading reading, int index) {
        return reading.schedule().all(Wall.class).get(index);
    }

    @Test
    void findsATableUnderTitlesAndStopsAtItsTotalsAndNotes() {
        Reading reading = read(sheet("Muros", """
                Estudio Sur | | Obra: Mitre 120
                PLANILLA DE MUROS


                | | ID | LARGO (M) | Altura_libre(m) | espesor_cm
                | | M1 | 4.5 | 2.8 | 18

                | | M2 | 3 | 2.8 | 27
                | | Total | 7.5
                | | Nota: medidas sin revoque
                | | Las alturas se toman desde el piso
                """));

        assertThat(reading.problems()).isEmpty();
        assertThat(reading.schedule().all(Wall.class)).extracting(Wall::name).containsExactly("M1", "M2");
        assertThat(wall(reading, 1).thickness().known()).contains(270.0);
        assertThat(wall(reading, 1).height().known()).contains(2800.0);
        assertThat(wall(reading, 1).cell("thickness")).hasToString("Muros!F8");
        assertThat(said(reading.notes())).singleElement().asString().contains("Muros!C9", "ignored", "2 more");
    }

    @Test
    void readsMergedGroupsAndARowOfUnits() {
        Reading reading =
                read(sheet("Muros", """
                Muro | Dimensiones | | | Armadura | | Cargas
                | Largo | Alto | Espesor | vertical | de junta | Pu
                | [cm] | [m] | [cm] | | | [t]
                M1 | 450 | 2.8 | 18 | Ø10 c/40 | - | 10
                """, new Merge(0, 2, 0, 0), new Merge(0, 0, 1, 3), new Merge(0, 0, 4, 5)));

        assertThat(reading.problems()).isEmpty();
        assertThat(reading.schedule().all(Wall.class)).hasSize(1);
        assertThat(wall(reading, 0).length().known()).contains(4500.0);
        assertThat(wall(reading, 0).axial().known().orElseThrow()).isCloseTo(98066.5, within(1e-6));
        assertThat(wall(reading, 0).verticalBars().known().orElseThrow().spacing())
                .isEqualTo(400);
        assertThat(wall(reading, 0).jointBars().known()).contains(Bars.NONE);
    }

    @Test
    void takesAGroupsUnitForItsColumns() {
        Reading reading = read(sheet(
                "Muros",
                "ID | Medidas (cm) | | \n | Largo | Alto | Espesor\nM1 | 450 | 280 | 18",
                new Merge(0, 0, 1, 3)));

        assertThat(reading.problems()).isEmpty();
        assertThat(wall(reading, 0).height().known()).contains(2800.0);
    }

    @Test
    void takesNoRowOfDataForPartOfTheHeader() {
        Reading reading = read(sheet("Encadenados", "ID | Tipo | Extremo\nCE1 | columna | recto\nt | viga | gancho"));

        assertThat(reading.schedule().all(Tie.class)).extracting(Tie::name).containsExactly("CE1", "t");
        assertThat(read(sheet("Morteros", "ID | Tipo\nMN | N")).schedule().all(Mortar.class))
                .extracting(Mortar::name)
                .containsExactly("MN");
    }

    @Test
    void joinsAValueSpreadOverColumns() {
        Reading reading = read(sheet("Columnas", """
                ID | b_cm | h (mm) | Armadura | | Estribos |
                | | | Cant. | Ø (mm) | Ø (mm) | Sep. (cm)
                C1 | 20 | 300 | 4 | 12 | 6 | 15
                C2 | 20 | | 4 | 12 | 6 |
                """, new Merge(0, 0, 3, 4), new Merge(0, 0, 5, 6)));
        Column column = reading.schedule().all(Column.class).get(0);

        assertThat(column.section().known()).contains(new Section(200, 300, false));
        assertThat(column.bars().known().orElseThrow().sizes()).containsExactly(new Bars.Size(4, 12));
        assertThat(column.stirrups().known().orElseThrow().spacing()).isEqualTo(150);
        assertThat(said(reading.problems())).singleElement().asString().contains("Columnas!B4", "not a section");
    }

    @Test
    void appliesALevelMergedDownToEachOfItsWalls() {
        Reading reading = read(
                sheet("Niveles", "Nivel | Altura (m)\nPlanta baja | 3\n1er piso | 3"),
                sheet(
                        "Muros",
                        "Nivel | ID | Largo (m)\nP.B. | M1 | 4\n | M2 | 4\nPiso 1 | M1 | 4\n | M3 | 4",
                        new Merge(1, 2, 0, 0)));

        assertThat(reading.problems()).isEmpty();
        assertThat(reading.schedule().all(Wall.class))
                .extracting(wall -> wall.level().known().map(Level::name).orElse("?"))
                .containsExactly("Planta baja", "Planta baja", "1er piso", "?");
    }

    @Test
    void startsAfreshWhereAHeaderComesAgain() {
        Reading reading = read(sheet(
                "Muros", "ID | Largo (m) | Espesor (cm)\nM1 | 4 | 18\n\nID | Espesor (mm) | Largo (m)\nM2 | 270 | 5"));

        assertThat(reading.problems()).isEmpty();
        assertThat(reading.schedule().all(Wall.class))
                .extracting(wall -> wall.thickness().known().orElseThrow())
                .containsExactly(180.0, 270.0);
    }

    @Test
    void listsWhatItIgnoredAndChecksWhatIsHidden() {
        Reading reading = read(
                sheet("Muros", "ID | Largo (m) | Espesr (cm)\n(hidden)M1 | 4 | 18"),
                sheet("Presupuesto", "Rubro | Precio\nArena | 3"));

        assertThat(reading.schedule().all(Wall.class)).hasSize(1);
        assertThat(said(reading.notes()))
                .anyMatch(note -> note.contains("Muros!C1") && note.contains("nearest is «Espesor»"))
                .anyMatch(note -> note.contains("Muros!A2") && note.contains("hidden"))
                .anyMatch(note -> note.contains("«Presupuesto» was ignored"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Planilla de muros", "MUROS PB", "Hoja1", "Murros", "walls", "Paredes"})
    void knowsASheetByPartOfItsNameOrByItsHeaders(String name) {
        assertThat(read(sheet(name, "ID | Dirección | Ubicación | Espesor (cm)\nM1 | X | interior | 18"))
                        .schedule()
                        .all(Wall.class))
                .hasSize(1);
    }

    @Test
    void doesNotPassOverASecondSheetOfElements() {
        String walls =
                "ID | Dirección | Ubicación | Espesor (cm) | Largo (m) | Alto (m)\nM%d | X | interior | 18 | 4 | 3";

        assertThat(read(sheet("Muros", walls.formatted(1)), sheet("Muros PA", walls.formatted(2)))
                        .schedule()
                        .all(Wall.class))
                .hasSize(2);
        assertThat(said(read(sheet("Muros", walls.formatted(1)), sheet("Hoja2", walls.formatted(2)))
                        .problems()))
                .singleElement()
                .asString()
                .contains("looks like «Walls»");
        assertThat(said(read(sheet("Muros", "M1 | 4 | 18\nM2 | 4 | 18")).problems()))
                .singleElement()
                .asString()
                .contains("headers");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Espesor (cm) | Espesor (mm); is here and in",
                "Espesor (kg) | Obs; not a unit",
                "Espesor (pulg) | Obs; not a unit"
            })
    void readsNothingUnderAHeaderItCannotTrust(String headers, String cause) {
        Reading reading = read(sheet("Muros", "ID | Largo (m) | " + headers + "\nM1 | 4 | 18 | 180"));

        assertThat(said(reading.problems())).singleElement().asString().contains(cause);
        assertThat(wall(reading, 0).thickness().known()).isEmpty();
        assertThat(wall(reading, 0).length().known()).contains(4000.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"f´u", "f’u (MPa)", "F'U [MPa]"})
    void takesABareStrengthOnTheBasisOfTheCodeAndSaysSo(String header) {
        Book book = Grids.book(sheet("Mampuestos", "ID | Tipo | " + header + "\nL1 | LCM | 6"));
        Reading seismic = read(book.sheets().get(0));
        Reading plain = Shipped.PLOMADA
                .reader(Shipped.PLOMADA.packs().named("cirsoc-501-2007"))
                .read(book, Mapping.NONE);

        assertThat(seismic.schedule()
                        .all(MasonryUnit.class)
                        .get(0)
                        .grossStrength()
                        .known())
                .contains(6.0);
        assertThat(plain.schedule().all(MasonryUnit.class).get(0).netStrength().known())
                .contains(6.0);
        assertThat(said(seismic.notes())).anyMatch(note -> note.contains("taken as «Gross f'u»"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Obra | Casa\nZona sísmica | IV\nAltura (m) | 5.8",
                "PROYECTO\n\n| Obra: | | Casa\n| Zona: | | Zona 4\n| Altura | | 580 | cm",
                "Obra | Zona | Altura (m)\nCasa | 4 | 5.8",
                "Obra: Casa\nZona sísmica: 4\nAltura (m): 5,8",
                "Obra | Casa | | Zona | 4\nAltura (m) | 5.8"
            })
    void readsTheProjectHoweverItIsLaidOut(String layout) {
        Reading reading = read(sheet("Proyecto", layout));
        Project project = reading.schedule().project();

        assertThat(reading.problems()).isEmpty();
        assertThat(project.title().known()).contains("Casa");
        assertThat(project.zone().known()).contains(4.0);
        assertThat(project.height().known()).contains(5800.0);
    }

    @Test
    void saysWhatExcelDidToACell() {
        Cell[] header = Stream.of("ID", "Dosificación", "Arena máx. (mm)", "Resistencia (MPa)")
                .map(Cell::ofText)
                .toArray(Cell[]::new);
        Cell[] row = {
            Cell.ofText("M1"),
            new Cell(Cell.Kind.TIME, "1:01:06", 0.0424),
            new Cell(Cell.Kind.DATE, "2026-02-01", 46054),
            new Cell(Cell.Kind.ERROR, "#REF!", Double.NaN)
        };
        Reading reading = read(new Grid(
                "Morteros", List.of(new GridRow(0, header, false), new GridRow(1, row, false)), List.of(), false));

        assertThat(reading.schedule().all(Mortar.class).get(0).mix().known()).contains(new Mix(1, 1, 6));
        assertThat(said(reading.notes())).singleElement().asString().contains("for a time");
        assertThat(said(reading.problems()))
                .satisfiesExactly(
                        date -> assertThat(date).contains("Morteros!C2", "into a date"),
                        error -> assertThat(error).contains("Morteros!D2", "#REF!"));
    }
}
