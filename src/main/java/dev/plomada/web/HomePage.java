package dev.plomada.web;

import dev.plomada.engine.pack.Pack;
import dev.plomada.text.Language;
import java.util.List;

/** What the first page shows. The script refuses a file past {@code uploadBytes} with {@code tooLarge}, before sending it. */
public record HomePage(Language language, LiveRules.Current rules, Samples samples, int uploadBytes, String tooLarge) {

    public List<Pack> packs() {
        return rules.plomada().packs().all();
    }
}
