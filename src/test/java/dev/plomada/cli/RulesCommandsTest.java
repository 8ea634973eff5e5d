package dev.plomada.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.Disk;
import dev.plomada.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesCommandsTest {
    private static final String RULE =
            "rule \"thick\" @article(\"8.10\") @topic(\"geometry\") @en(\"Thickness\")\nwhen $w : Wall() then check.atLeast($w.thickness, 180); end\n";

    @TempDir
    Path folder;

    @Test
    void aCaseOfAMisspeltRuleFailsWhateverItExpects() throws IOException {
        Disk.pack(folder, RULE);
        Disk.write(folder.resolve("trial/cases/MORE.YAML"), "rules: {thik: [{name: no wall, expect: none}]}");

        Run run = Run.of("rules", "test", "--rules", folder);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("there is no rule «thik»");
    }

    @Test
    void aCaseOfAMisspeltElementFailsThoughItExpectsNothing() throws IOException {
        Disk.pack(folder, RULE);
        Disk.write(folder.resolve("trial/cases/more.yaml"), "rules: {thick: [{name: a, element: M9, expect: none}]}");

        Run run = Run.of("rules", "test", "--rules", folder);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("the case has no element «M9»");
    }

    @Test
    void anArticleGivenForARuleLeadsToItsRules() throws IOException {
        Disk.pack(folder, RULE);

        assertThat(Run.of("rules", "new", "heir", "--extends", "trial", "--amend", "8.10", "--rules", folder)
                        .err())
                .contains("Name one of its rules: thick.");
    }

    @Test
    void diffSaysThatItLeavesOutTwoPacksThatExtendOne() throws IOException {
        Path old = Disk.pack(folder.resolve("old"), RULE);
        Path current = Disk.pack(folder.resolve("new"), RULE);
        Run.of("rules", "new", "north", "--extends", "trial", "--rules", current);
        Run.of("rules", "new", "south", "--extends", "trial", "--rules", current);

        assertThat(Run.of("rules", "diff", old, current).out())
                .contains("north: new pack, NOT part", "rules diff trial south --rules " + current);
    }

    @Test
    void explainSaysWhereARuleIsWithdrawn() throws IOException {
        Disk.pack(folder, RULE + RULE.replace("\"thick\"", "\"kept\""));
        Run.of("rules", "new", "heir", "--extends", "trial", "--withdraw", "thick", "--rules", folder);

        assertThat(Run.of("rules", "explain", "art. 8.10", "--code", "heir", "--rules", folder)
                        .out())
                .contains("Under heir this rule «thick» does not run")
                .doesNotContain("«kept» does not run");
    }
}
