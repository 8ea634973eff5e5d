package dev.plomada.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plomada.Disk;
import dev.plomada.engine.compile.Program;
import dev.plomada.engine.compile.Rule;
import dev.plomada.engine.compile.RuleCompiler;
import dev.plomada.engine.pack.Packs;
import dev.plomada.yaml.Defects;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake is told with its file and line, and nothing of the pack runs. */
class RuleMistakesTest {
    private static final String SOUND = """
            // A rule with nothing wrong in it.
            rule "thick"
              @article("8.10") @topic("geometry")
              @es("Espesor") @en("Thickness")
            when
              $w : Wall(type == "plain")
            then
              var t = $w.thickness;
              check.atLeast(t, 180);
            end
            """;

    @TempDir
    Path folder;

    private Program compile(String rules) throws IOException {
        return RuleCompiler.compile(
                Packs.load(List.of(Disk.pack(folder, rules))).named("trial"));
    }

    @Test
    void aSoundRuleKeepsItsArticleAsWritten() throws IOException {
        Rule rule = compile("\uFEFF" + SOUND.replace("\n", "\r\n")).rules().get(0);

        assertThat(rule.article()).isEqualTo("8.10");
        assertThat(rule.inputs()).containsExactly("wall.type", "wall.thickness");
        assertThat(rule.text()).startsWith("rule \"thick\"").endsWith("end");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "$w.thickness | $w.thicknes | 8 | Wall has no field «thicknes». The nearest is «thickness»",
                "type == | tipe == | 6 | no field «tipe»",
                "\"plain\" | \"simple\" | 6 | \"simple\" is not a value of type",
                "Wall( | Muro( | 6 | no rows of type «Muro»",
                "@article(\"8.10\") | `` | 2 | does not cite its article",
                "geometry | forma | 2 | needs @topic",
                "@en( | @enn( | 2 | @enn is repeated or misspelt",
                "180); | 180) | 9 | syntax error",
                "atLeast(t | atLeast((t | 9 | syntax error",
                "\"Espesor\" | \"Espesor | 4 | a quote (\") too few",
                "\"8.10\" | “8.10” | 3 | curly quotes",
                "\"8.10\") | \"8.10\" | 3 | a bracket too few",
                "\"plain\") | \"plain\" | 6 | a bracket too few",
                "end | fin | 2 | lacks its last line",
                "rule \" | Rule \" | 2 | «Rule» is outside any rule",
                "// A | /* A | 1 | not closed",
                "type == \"plain\" | length > 1,5 | 6 | decimals with a point",
                "$w.thickness | $w.espesor | 8 | The nearest is «thickness»",
                "check.at | if (t > 1); check.at | 9 | remove this semicolon",
                "when | @remedio(\"Use {limite}\") when | 2 | only {limit} may go in braces",
                "when | cuando | 5 | syntax error",
                "(t, 180) | (t, 180,5) | 9 | decimals with a point",
                "atLeast | atLest | 9 | The nearest is «atLeast»",
                "(t, 180) | (t) | 9 | does not take 1 values",
                "(t, 180) | (u, 180) | 9 | «u» is not defined",
                "(t, 180) | ($w.type, 180) | 9 | a number goes here",
                "(t, 180) | (t ^ 2, 180) | 9 | pow(x, 2)",
                "check.atLeast(t, 180); | `` | 2 | checks nothing",
                "check.atLeast(t, 180); | update($w); | 9 | fire without end",
                "check.atLeast(t, 180); | modify($w) { } | 9 | fire without end",
                "check.atLeast(t, 180); | System.exit(0); | 9 | «System» is not defined",
                "type == \"plain\" | thickness != null | 6 | a blank is not null",
                "type == \"plain\" | type == 3 | 6 | never equal",
                "$w : Wall(type == \"plain\") | $w : Wall() not Panel() | 6 | take a blank cell for a «no»",
                "when | enabled false when | 2 | could keep rule «thick» from running",
                "180 | reading(\"doubt\", 1, 2) | 9 | not in readings.yaml"
            })
    void isToldWithItsLine(String from, String to, int line, String words) {
        assertThatThrownBy(() -> compile(SOUND.replace(from, to)))
                .isInstanceOf(Defects.class)
                .hasMessageContainingAll("rules.drl:" + line + ":", words);
    }

    @Test
    void aRuleWithNoEndDoesNotSwallowTheNext() {
        assertThatThrownBy(() -> compile(SOUND.replace("end\n", "") + SOUND.replace("\"thick\"", "\"other\"")))
                .isInstanceOf(Defects.class)
                .hasMessageContaining("syntax error");
        assertThatThrownBy(() -> compile(SOUND.replace("end\n", "")))
                .isInstanceOf(Defects.class)
                .hasMessageContaining("syntax error");
    }

    @Test
    void backupsAndNotesAreLeftAlone() throws IOException {
        for (String name : List.of("rules.drl~", "rules.drl.bak", "#rules.drl#", "README.md")) {
            Disk.write(folder.resolve("trial").resolve(name), SOUND);
        }

        assertThat(compile(SOUND).rules()).hasSize(1);
    }

    @Test
    void aRuleFileBesideThePacksIsTold() throws IOException {
        Disk.write(folder.resolve("more.drl"), SOUND);

        assertThatThrownBy(() -> compile(SOUND)).hasMessageContainingAll("more.drl", "would not be used");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "defaultInZones: 3, 4 | in square brackets",
                "defaultInZones: [III] | as digits",
                "inForce: {from: 2028-01-01, until: 2027-01-01} | end before they begin",
                "units: kg-cm | units of the one that it extends",
                "supersedesChecklist: [9.9] | no article «9.9»",
                "overrides: [least180] | defines no function"
            })
    void aSettingThatWouldHaveNoEffectStopsThePack(String setting, String words) throws IOException {
        Disk.pack(folder, SOUND + "function Value least180() { return 180; }");
        Disk.write(
                folder.resolve("heir/pack.yaml"),
                "id: heir\ntitle: Heir\nedition: 1\nsource: A test\nversion: 1\nextends: trial\n" + setting);

        assertThatThrownBy(
                        () -> RuleCompiler.compile(Packs.load(List.of(folder)).named("heir")))
                .isInstanceOf(Defects.class)
                .hasMessageContainingAll("pack.yaml:7:", words);
    }

    @Test
    void aNameUsedTwiceIsToldInOneFileOrInTwo() throws IOException {
        assertThatThrownBy(() -> compile(SOUND + SOUND))
                .hasMessageContainingAll("rules.drl:12", "already a rule «thick»", "rules.drl:2");
        Disk.write(folder.resolve("trial/more.drl"), SOUND);
        assertThatThrownBy(() -> compile(SOUND)).hasMessageContainingAll("already a rule «thick»", "more.drl:2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "limits.xlsx | x | would not be used",
                "more.txt | rule \"more\" | would not be used",
                "more.drl.rtf | x | would not be used",
                "cases/more.drl | x | would not be used",
                "cases/more.yaml.txt | x | would not be used",
                "columns.yaml | 'Muros: {columns: {x: {es: X, kind: text}}}' | no sheet has the key «Muros»",
                "rules.drl.txt | x | would not be used",
                "limits.drl.xlsx | x | cannot be read as a decision table",
                "columns.yaml | 'wall: {columns: {x: {es: X, unit: pies, range: [0, 1]}}}' | unknown unit",
                "columns.yaml | 'wall: {columns: {x: {es: Espesor, kind: text}}}' | already belongs",
                "columns.yaml | 'wall: {columns: {thickness: {kind: text}}}' | cannot be changed",
                "coverage.yaml | '[{article: 1, status: done, es: x}]' | not one of"
            })
    void aFileThatWouldBeIgnoredOrMisreadStopsThePack(String name, String content, String words) throws IOException {
        Disk.write(folder.resolve("trial").resolve(name), content);

        assertThatThrownBy(() -> compile(SOUND.replace("var t = $w.thickness;", "var t = $w.length;")))
                .isInstanceOf(Defects.class)
                .hasMessageContainingAll(name, words);
    }
}
