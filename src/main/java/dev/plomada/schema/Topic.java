package dev.plomada.schema;

import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.util.Locale;
import java.util.Optional;

/** A family of rules that runs, or is left out, as a whole. */
public enum Topic {
    MATERIALS("materiales"),
    GEOMETRY("geometría"),
    DETAILING("detalles"),
    STRENGTH("resistencia"),
    SITE("obra");

    private final String spanish;

    Topic(String spanish) {
        this.spanish = spanish;
    }

    /** By its name in either language. */
    public static Optional<Topic> parse(String name) {
        String key = Names.key(name);
        for (Topic topic : values()) {
            if (topic.code().equals(key) || Names.key(topic.spanish).equals(key)) {
                return Optional.of(topic);
            }
        }
        return Optional.empty();
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Phrase label() {
        return new Phrase(spanish, code());
    }

    /** The others run once the workbook gives data for them. */
    public boolean alwaysRuns() {
        return this != STRENGTH && this != SITE;
    }
}
