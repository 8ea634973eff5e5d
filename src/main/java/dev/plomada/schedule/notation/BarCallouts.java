package dev.plomada.schedule.notation;

import dev.plomada.schedule.notation.BarTokens.Kind;
import dev.plomada.schedule.notation.BarTokens.Token;
import dev.plomada.schema.Range;
import dev.plomada.schema.Unit;
import dev.plomada.text.Names;
import dev.plomada.text.UserError;
import java.util.ArrayList;
import java.util.List;

/** Groups the words of a reinforcement cell into callouts, each of one diameter: {@code 4Ø12}, {@code Est. Ø6 c/15}. */
final class BarCallouts {
    private static final Range DIAMETERS = new Range(3, 60);
    private static final Range SPACINGS = new Range(20, 4000);
    private static final Range COUNTS = new Range(1, 200);
    private static final double METRES_BELOW = 1.5;
    private static final double MILLIMETRES_FROM = 100;
    private static final double WALL_SPACING_DOUBT_UP_TO = 120;

    /** What was said of one group of bars; what was not said is zero, or NaN for the spacing. */
    static final class Callout {
        int count;
        double diameter;
        double spacing = Double.NaN;
        boolean stirrup;
        boolean normalZone;
        boolean criticalZone;

        boolean isSpaced() {
            return !Double.isNaN(spacing);
        }

        boolean isEmpty() {
            return diameter == 0 && !isSpaced();
        }
    }

    private final String typed;
    private final boolean inWall;
    private final boolean barNumbers;
    private final List<Token> tokens;
    private final List<Callout> callouts = new ArrayList<>();
    private Callout current = new Callout();
    private int at;

    private BarCallouts(String typed, boolean inWall, boolean barNumbers) {
        this.typed = typed;
        this.inWall = inWall;
        this.barNumbers = barNumbers;
        this.tokens = BarTokens.of(typed, barNumbers);
    }

    static List<Callout> read(String typed, boolean inWall, boolean barNumbers) {
        if (Names.key(typed).contains("hilada")) {
            throw new UserError(
                    "{0} da la separación en hiladas. Escríbala en cm, como 2Ø6 c/50.",
                    "{0} gives the spacing in courses. Write it in cm, as in 2Ø6 c/50.", Names.quote(typed));
        }
        BarCallouts reader = new BarCallouts(typed, inWall, barNumbers);
        while (reader.at < reader.tokens.size()) {
            reader.take(reader.tokens.get(reader.at++));
        }
        if (reader.callouts.isEmpty() || reader.current.count > 0 || reader.current.stirrup) {
            throw unreadable(typed);
        }
        return reader.callouts;
    }

    static UserError unreadable(String typed) {
        return new UserError(
                "No se entiende la armadura {0}. Escríbala como 4Ø12 o Ø6 c/20 (donde rigen números de varilla, #3 @ 20 cm), o un guion si no lleva.",
                "The reinforcement {0} is not understood. Write it as 4Ø12 or Ø6 c/20 (where bar numbers apply, #3 @ 20 cm), or a dash if there is none.",
                Names.quote(typed));
    }

    private void take(Token token) {
        switch (token.kind()) {
            case NUMBER -> number(token);
            case DIAMETER -> {
                if (peek(0) != Kind.DIAMETER && peek(0) != Kind.HASH) {
                    diameterAfter(token);
                }
            }
            case HASH -> hash();
            case EVERY, SLASH -> spacing(token.kind() == Kind.SLASH);
            case STIRRUP -> {
                closeIf(current.diameter > 0 && peek(0) != Kind.END && peek(0) != Kind.AND);
                current.stirrup = true;
            }
            case NORMAL_ZONE, CRITICAL_ZONE -> {
                closeIf(current.normalZone || current.criticalZone);
                current.normalZone = token.kind() == Kind.NORMAL_ZONE;
                current.criticalZone = !current.normalZone;
            }
            case AND, END -> closeIf(true);
            default -> throw unreadable(typed);
        }
    }

    private void number(Token token) {
        if (peek(0) == Kind.UNIT && tokens.get(at).text().equals("mm")) {
            diameter(length(token, 1));
            return;
        }
        boolean counts = peek(0) == Kind.DIAMETER || peek(0) == Kind.HASH || peek(0) == Kind.STIRRUP;
        closeIf(current.diameter > 0);
        if (!counts
                || current.count > 0
                || token.number() != Math.rint(token.number())
                || !COUNTS.contains(token.number())) {
            throw unreadable(typed);
        }
        current.count = (int) token.number();
    }

    private void diameterAfter(Token sign) {
        Token number = nextNumber();
        if (barNumbers
                && sign.text().startsWith("de")
                && peek(0) != Kind.UNIT
                && number.text().matches("[2-9]|1[01]")) {
            throw new UserError(
                    "En {0}, {1} puede ser la varilla #{1} o {1} mm. Escriba # o la unidad.",
                    "In {0}, {1} could be a #{1} bar or {1} mm. Write # or the unit.",
                    Names.quote(typed),
                    number.text());
        }
        diameter(length(number, 1));
    }

    private void hash() {
        if (peek(0) == Kind.DIAMETER || peek(0) == Kind.HASH) {
            return;
        }
        Token number = nextNumber();
        if (!barNumbers) {
            throw new UserError(
                    "En {0}, «#» puede ser un número de varilla o una malla. Escriba el diámetro en mm, como Ø8.",
                    "In {0}, «#» could be a bar number or a mesh. Write the diameter in mm, as in Ø8.",
                    Names.quote(typed));
        }
        if (number.number() != Math.rint(number.number())) {
            throw unreadable(typed);
        }
        diameter(number.number() * Unit.BAR_NUMBER.factor());
    }

    private void diameter(double diameter) {
        closeIf(current.diameter > 0);
        current.diameter = plausible(diameter, DIAMETERS);
    }

    private void spacing(boolean bareSlash) {
        if (peek(0) == Kind.EVERY || peek(0) == Kind.SLASH) {
            return;
        }
        Token number = nextNumber();
        double bare = number.number();
        boolean hasUnit = peek(0) == Kind.UNIT;
        if (bareSlash && !hasUnit && current.diameter % 2 == 1 && (bare == 4 || bare == 8)) {
            throw new UserError(
                    "{0} parece un diámetro en pulgadas. Escríbalo en mm.",
                    "{0} looks like a diameter in inches. Write it in mm.", Names.quote(typed));
        }
        if (inWall && !current.stirrup && !hasUnit && bare >= MILLIMETRES_FROM && bare <= WALL_SPACING_DOUBT_UP_TO) {
            throw new UserError(
                    "En {0}, la separación puede ser {1} cm o {1} mm. Escriba la unidad.",
                    "In {0}, the spacing could be {1} cm or {1} mm. Write the unit.", Names.quote(typed), bare);
        }
        closeIf(current.isSpaced());
        current.spacing =
                plausible(length(number, bare < METRES_BELOW ? 1000 : bare < MILLIMETRES_FROM ? 10 : 1), SPACINGS);
    }

    private double length(Token number, double factorWithoutUnit) {
        return number.number()
                * (peek(0) == Kind.UNIT ? Unit.of(tokens.get(at++).text()).factor() : factorWithoutUnit);
    }

    private double plausible(double millimetres, Range range) {
        if (!range.contains(millimetres)) {
            throw new UserError(
                    "En {0}, {1} mm no es una medida verosímil.",
                    "In {0}, {1} mm is not a plausible size.", Names.quote(typed), millimetres);
        }
        return millimetres;
    }

    private Token nextNumber() {
        if (peek(0) != Kind.NUMBER) {
            throw unreadable(typed);
        }
        return tokens.get(at++);
    }

    private Kind peek(int ahead) {
        return at + ahead < tokens.size() ? tokens.get(at + ahead).kind() : Kind.END;
    }

    private void closeIf(boolean condition) {
        if (condition && !current.isEmpty()) {
            callouts.add(current);
            current = new Callout();
        }
    }
}
