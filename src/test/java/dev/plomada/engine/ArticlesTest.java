package dev.plomada.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plomada.engine.pack.Articles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArticlesTest {
    @Test
    void sortsAsThePrintedTextDoes() {
        List<String> printed = List.of(
                "4.1",
                "4.1.2",
                "4.1.2(a)",
                "4.1.2(b)",
                "4.2",
                "4.9.1",
                "4.10",
                "9.1.5.4.4.2(b)",
                "11.2",
                "11.2.9",
                "11.2.10");
        List<String> shuffled = new ArrayList<>(printed);
        Collections.shuffle(shuffled, new Random(1));

        assertThat(shuffled.stream().sorted(Articles.ORDER)).containsExactlyElementsOf(printed);
    }

    @Test
    void anArticleLiesWithinItsOwnSectionOnly() {
        assertThat(Articles.isWithin("4.1.2(a)", "4.1")).isTrue();
        assertThat(Articles.isWithin("4.10", "4.1")).isFalse();
    }
}
