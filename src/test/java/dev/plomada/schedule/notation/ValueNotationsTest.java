package dev.plomada.schedule.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.plomada.Shipped;
import dev.plomada.engine.logic.Values;
import dev.plomada.model.Known;
import dev.plomada.model.Mix;
import dev.plomada.model.Section;
import dev.plomada.schema.ColumnKind;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Schema;
import dev.plomada.schema.Unit;
import dev.plomada.sheet.Cell;
import dev.plomada.text.Language;
import dev.plomada.text.Numerals;
import dev.plomada.text.UserError;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueNotationsTest {
    private static ColumnSpec column(String name) {
        String[] parts = name.split("\\.");
        return Schema.builtIn().sheet(parts[0]).column(parts[1]);
    }

    private static Parsed<Double> quantity(String typed, String column, String headerUnit) {
        return QuantityNotation.read(
                Cell.ofText(typed), column(column), headerUnit == null ? null : Unit.of(headerUnit));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,18 | wall.thickness | m | 180",
                "0.18 | wall.thickness | m | 180",
                "18\u00A0cm | wall.thickness | mm | 180",
                "0,18 mts. | wall.thickness | | 180",
                "0,18 | wall.thickness | | 180",
                "18 | wall.thickness | | 180",
                "180 | wall.thickness | | 180",
                "1.200 | wall.length | m | 1200",
                "4.500 | wall.length | mm | 4500",
                "1.234,5 | wall.axial | kN | 1234500",
                "1,234.5 | wall.axial | kN | 1234500",
                "1 200 | wall.axial | kN | 1200000",
                "100 kg/cm² | unit.netStrength | MPa | 9.80665",
                "100 kgf/cm2 | unit.netStrength | | 9.80665",
                "13 N/mm2 | unit.netStrength | | 13",
                "2 t | wall.axial | kN | 19613.3",
                "2tn | wall.axial | | 19613.3",
                "500 | wall.axial | kg | 4903.325",
                "0 | wall.axial | | 0",
                "H-20 | tie.concrete | | 20",
                "H20 | tie.concrete | kg/cm2 | 20",
                "210 | tie.concrete | | 20.593965",
                "IV | project.zone | | 4",
                "Zona 4 | project.zone | | 4",
                "zona III | project.zone | | 3",
                "2 pisos | project.storeys | | 2",
                "45% | unit.netArea | | 0.45",
                "45 | unit.netArea | % | 0.45",
                "0,45 | unit.netArea | % | 0.45",
                "−12 | wall.leastSeismicAxial | kN | -12000"
            })
    void readsQuantities(String typed, String column, String headerUnit, double expected) {
        assertThat(quantity(typed, column, headerUnit).value()).isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "180 | wall.thickness | cm | not plausible",
                "-3 | wall.length | m | not plausible",
                "1.200 | wall.axial | kN | could be 1.2 kN or 1200 kN",
                "470 | wall.length | | could be 470 cm or 470 mm",
                "85 | wall.axial | | could be",
                "18 kg | wall.thickness | | does not suit",
                "18-20 | wall.thickness | cm | not a number",
                "5 | project.zone | | not plausible",
                "2,5 | project.storeys | | whole number",
                "1 | tie.lapped | % | could be",
                "1/2 | wall.length | m | not a number",
                ">5 | unit.netStrength | MPa | not a number",
                "NaN | wall.length | m | not a number"
            })
    void refusesWhatIsAmbiguousOrImplausible(String typed, String column, String headerUnit, String cause) {
        assertThatThrownBy(() -> quantity(typed, column, headerUnit))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(cause);
    }

    @Test
    void notesAUnitThatItHadToInfer() {
        assertThat(quantity("18", "wall.thickness", null).note().en()).contains("Read in cm");
        assertThat(quantity("18", "wall.thickness", "cm").note()).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "20x30",
                "20 X 30",
                "20×30",
                "0,20 x 0,30",
                "200x300",
                "20*30",
                "20x30 cm",
                "200 x 300 mm",
                "20cm x 0.3m",
                "(20x30)",
                "20/30"
            })
    void readsSections(String typed) {
        assertThat(SectionNotation.read(typed, column("column.section"), Unit.of("cm"))
                        .value())
                .isEqualTo(new Section(200, 300, false));
        assertThat(SectionNotation.read(typed, column("column.section"), null).value())
                .isEqualTo(new Section(200, 300, false));
    }

    @Test
    void takesNoSmallSectionInMillimetresForAHugeOne() {
        assertThat(SectionNotation.read("150x150", column("column.section"), Unit.of("cm"))
                        .value())
                .isEqualTo(new Section(150, 150, false));
        assertThat(SectionNotation.read("Ø30", column("column.section"), null).value())
                .isEqualTo(new Section(300, 300, true));
        assertThatThrownBy(() -> SectionNotation.read("60x60", column("column.section"), null))
                .hasMessageContaining("could be in cm or in mm");
        assertThatThrownBy(() -> SectionNotation.read("20x30x300", column("column.section"), null))
                .hasMessageContaining("not a section");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1:1/2:4 | 1 | 0.5 | 4",
                "1:½:4 | 1 | 0.5 | 4",
                "1 : 0,5 : 4 | 1 | 0.5 | 4",
                "2:1:8 | 2 | 1 | 8",
                "1:1¼:6 | 1 | 1.25 | 6",
                "1:1 1/4:6 | 1 | 1.25 | 6",
                "1:1 ¼:6 | 1 | 1.25 | 6",
                "1:3 | 1 | 0 | 3",
                "1:-:3 | 1 | 0 | 3",
                "1/2:1:4 | 0.5 | 1 | 4",
                "0:1:3 | 0 | 1 | 3",
                "1:01:06 | 1 | 1 | 6",
                "1:03 | 1 | 0 | 3",
                "01:03:00 | 1 | 0 | 3",
                "1:01:06 a. m. | 1 | 1 | 6"
            })
    void readsMixes(String typed, double cement, double lime, double sand) {
        Parsed<Mix> parsed = MixNotation.read(typed);

        assertThat(parsed.value()).isEqualTo(new Mix(cement, lime, sand));
        assertThat(parsed.note() != null).isEqualTo(typed.matches(".*:0\\d.*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "0.0424", "1:2:3:4", "1:1:0", "1:x:4", "1:1/0:4"})
    void refusesWhatIsNoMix(String typed) {
        assertThatThrownBy(() -> MixNotation.read(typed)).isInstanceOf(UserError.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ADN-420 | tie.steel | ADN 420", "adn420s | tie.steel | ADN 420 S", "AL-220 | tie.steel | AL 220",
                        "GR.60 | tie.steel | GR 60", "Tipo I | mortar.type | I",
                "intermedia | mortar.type | I", "I (intermedia) | mortar.type | I", "ladrillo macizo | unit.type | LCM",
                        "LADRILLON | unit.type | LCM", "bloque de hormigón | unit.type | BHPH",
                "M.10 | wall.type | noTieColumns", "M1 | wall.type | confined",
                        "Mampostería encadenada armada | wall.type | confinedReinforced",
                        "Grupo Ao | project.group | A0"
            })
    void readsMaterials(String typed, String column, String key) {
        assertThat(new ChoiceNotation(column(column)).read(typed).key()).isEqualTo(key);
    }

    @ParameterizedTest
    @ValueSource(strings = {"N/A", "E (normal)", "I o N", "E?"})
    void refusesAMortarTypeThatIsNotOne(String typed) {
        assertThatThrownBy(() -> new ChoiceNotation(column("mortar.type")).read(typed))
                .hasMessageContaining("Use one of: E, I, N, NA");
    }

    @Test
    void tellsMarksApartAsPeopleDo() {
        assertThat(IdNotation.loose("CE-01")).isEqualTo(IdNotation.loose("ce 1"));
        assertThat(IdNotation.loose("M1.1")).isNotEqualTo(IdNotation.loose("M11"));
        assertThat(IdNotation.loose("M1'")).isNotEqualTo(IdNotation.loose("M1"));
        assertThat(IdNotation.shown("1.0")).isEqualTo("1");
        assertThat(Stream.of("PB", "P.B.", "Planta baja").map(IdNotation::storey))
                .containsOnly("pb");
        assertThat(Stream.of("1° piso", "1er piso", "Piso 1", "Primer piso", "1º", "1")
                        .map(IdNotation::storey))
                .containsOnly("1");
    }

    @Property(seed = "2", tries = 300)
    void printedValuesReadBack(
            @ForAll @IntRange(min = 50, max = 800) int first,
            @ForAll @IntRange(min = 50, max = 800) int second,
            @ForAll @IntRange(max = 8) int quarters,
            @ForAll Language language) {
        Section section = new Section(first, second, false);
        Mix mix = new Mix(1, quarters / 4.0, 3);

        assertThat(SectionNotation.read(
                                Values.show(Known.of(section)).in(language), column("column.section"), Unit.of("cm"))
                        .value())
                .isEqualTo(section);
        assertThat(MixNotation.read(Values.show(Known.of(mix)).in(language)).value())
                .isEqualTo(mix);
        assertThat(quantity(Numerals.format(first / 1000.0, language) + " m", "wall.thickness", "cm")
                        .value())
                .isCloseTo(first, within(1e-9));
    }

    @Property(seed = "3", tries = 100)
    void printedChoicesReadBack(@ForAll("choiceColumns") ColumnSpec column, @ForAll Language language) {
        column.choices()
                .forEach(choice -> assertThat(
                                new ChoiceNotation(column).read(choice.label().in(language)))
                        .isEqualTo(choice));
    }

    @Provide
    Arbitrary<ColumnSpec> choiceColumns() {
        return Arbitraries.of(Shipped.packs().stream()
                .flatMap(pack -> pack.schema().sheets().stream())
                .flatMap(sheet -> sheet.columns().values().stream())
                .filter(column -> column.kind() == ColumnKind.CHOICE)
                .toList());
    }

    @Provide
    Arbitrary<String> anythingTyped() {
        Arbitrary<String> jargon = Arbitraries.of(
                        "Ø", "4", "12", "0", ",", ".", "c/", "/", "#", "+", " ", "mm", "m", "x", ":", "½", "e", "-",
                        "(", "est", "%", "apoyo", "٣", "²", "9999999")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
        return Arbitraries.frequencyOf(
                Tuple.of(40, jargon),
                Tuple.of(10, Arbitraries.strings().ofMaxLength(30)),
                Tuple.of(1, jargon.map(text -> text.repeat(2000))));
    }

    @Property(seed = "4", tries = 3000)
    void anyTextIsReadOrRefusedWithAMessage(@ForAll("anythingTyped") String typed) {
        List<Runnable> readers = List.of(
                () -> BarsNotation.read(typed, ColumnKind.BARS, false),
                () -> BarsNotation.read(typed, ColumnKind.WALL_BARS, true),
                () -> BarsNotation.read(typed, ColumnKind.STIRRUPS, true),
                () -> SectionNotation.read(typed, column("tie.section"), null),
                () -> MixNotation.read(typed),
                () -> quantity(typed, "wall.thickness", null),
                () -> quantity(typed, "project.zone", null),
                () -> new ChoiceNotation(column("wall.type")).read(typed),
                () -> IdNotation.storeyRank(IdNotation.shown(typed)));
        for (Runnable reader : readers) {
            Throwable thrown = org.assertj.core.api.Assertions.catchThrowable(reader::run);
            assertThat(thrown == null || thrown instanceof UserError)
                    .as("%s", thrown)
                    .isTrue();
        }
    }
}
