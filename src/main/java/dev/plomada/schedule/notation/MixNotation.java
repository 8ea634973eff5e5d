package dev.plomada.schedule.notation;

import dev.plomada.model.Mix;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads cement:lime:sand, or cement:sand, also after Excel has taken it for a time of day. */
public final class MixNotation {
    private static final int LONGEST = 60;
    private static final int LEANEST_PLAUSIBLE = 20;
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,3}(?:[.,]\\d{1,6})?|[.,]\\d{1,6}");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d{1,2}) {1,2})?(\\d) ?/ ?([1-9])");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}:\\d\\d(?::\\d\\d)?)(?: ?a\\.? ?m\\.?)?");

    private MixNotation() {}

    public static Parsed<Mix> read(String typed) {
        if (typed.length() > LONGEST) {
            throw unreadable(typed);
        }
        // The space keeps 1¼ from becoming 11/4 when the fraction is spelt out.
        String text = NumberText.plain(Names.tidy(typed).replaceAll("(?=[¼½¾⅓⅔⅛])", " "))
                .strip();
        Matcher clock = CLOCK.matcher(text);
        boolean wasTime = clock.matches() && (text.contains(":0") || !text.equals(clock.group(1)));
        String digits = wasTime ? clock.group(1).replaceFirst("(:\\d\\d):00$", "$1") : text;
        String[] parts = digits.split(digits.contains(":") ? ":" : "-", -1);
        if (parts.length != 2 && parts.length != 3) {
            throw unreadable(typed);
        }
        Mix mix = new Mix(
                part(parts[0], typed),
                parts.length == 3 ? part(parts[1], typed) : 0,
                part(parts[parts.length - 1], typed));
        if (mix.sand() <= 0 || mix.sand() > LEANEST_PLAUSIBLE * (mix.cement() + mix.lime())) {
            throw new UserError(
                    "{0} no es una dosificación verosímil de cemento:cal:arena.",
                    "{0} is not a plausible mix of cement:lime:sand.", Names.quote(typed));
        }
        return new Parsed<>(mix, wasTime ? readAsTime(typed, mix) : null);
    }

    private static Phrase readAsTime(String typed, Mix mix) {
        Phrase lime = mix.lime() == 0 ? Phrase.same("") : Phrase.of("{0}:", "{0}:", mix.lime());
        return Phrase.of(
                "Excel tomó la dosificación por una hora, {0}; se leyó {1}:{2}{3}.",
                "Excel took the mix for a time, {0}; it was read as {1}:{2}{3}.",
                Names.quote(typed),
                mix.cement(),
                lime,
                mix.sand());
    }

    private static double part(String text, String typed) {
        String part = text.strip();
        if (DECIMAL.matcher(part).matches()) {
            return NumberText.small(part);
        }
        Matcher fraction = FRACTION.matcher(part);
        if (fraction.matches()) {
            double whole = fraction.group(1) == null ? 0 : NumberText.small(fraction.group(1));
            return whole + NumberText.small(fraction.group(2)) / NumberText.small(fraction.group(3));
        }
        if (part.equals("-")) {
            return 0;
        }
        throw unreadable(typed);
    }

    private static UserError unreadable(String typed) {
        return new UserError(
                "{0} no es una dosificación. Escriba cemento:cal:arena como texto, por ejemplo 1:1/2:4.",
                "{0} is not a mix. Write cement:lime:sand as text, for example 1:1/2:4.", Names.quote(typed));
    }
}
