package dev.plomada.engine.pack;

import dev.plomada.text.Phrase;
import dev.plomada.yaml.YamlNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a pack does about one numbered article of its source.
 *
 * @param text what the article is about, and why it is not automated if it is not
 * @param remainder what an automated article also asks that no schedule settles
 * @param concerns the projects that it concerns: those with a row in any of these sheets that has the listed choices
 */
public record LedgerEntry(
        String article,
        Coverage coverage,
        List<String> rules,
        Phrase text,
        @Nullable Phrase remainder,
        Map<String, YamlNode> concerns,
        YamlNode node) {

    /** How an article is covered. */
    public enum Coverage {
        AUTOMATED("automatizado"),
        CHECKLIST("lista de control"),
        INFORMATIVE("informativo"),
        SUPERSEDED("reemplazado"),
        UNAVAILABLE("no disponible");

        private final String spanish;

        Coverage(String spanish) {
            this.spanish = spanish;
        }

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }

        public Phrase label() {
            return new Phrase(spanish, code());
        }
    }

    static LedgerEntry read(YamlNode node) {
        node.only("article", "status", "rules", "es", "en", "checklist", "concerns");
        return new LedgerEntry(
                node.require("article").text(),
                node.require("status").choice(Coverage.class),
                node.get("rules").texts(),
                node.phrase(),
                node.has("checklist") ? node.get("checklist").onlyPhrase() : null,
                node.get("concerns").map(),
                node);
    }
}
