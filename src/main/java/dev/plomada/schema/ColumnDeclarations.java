package dev.plomada.schema;

import dev.plomada.text.Language;
import dev.plomada.text.Names;
import dev.plomada.text.Numerals;
import dev.plomada.text.Phrase;
import dev.plomada.yaml.YamlNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the declaration of one column. */
final class ColumnDeclarations {
    private static final Pattern KEY = Pattern.compile("[a-zA-Z][a-zA-Z0-9]*");

    private static final Pattern NUMBER = Pattern.compile("\\d+(?:[.,]\\d+)?");

    private ColumnDeclarations() {}

    static ColumnSpec read(int slot, String key, YamlNode node, String defaultGroup, UnitSystem units) {
        node.only(
                "es",
                "en",
                "aliases",
                "assumed",
                "kind",
                "unit",
                "range",
                "prefixes",
                "choices",
                "to",
                "back",
                "where",
                "noneWhen",
                "noneIfFilled",
                "spillsTo",
                "sharesCell",
                "optional",
                "everyday",
                "topic",
                "help",
                "example",
                "note");
        checkKey(key, node);
        ColumnKind kind = node.has("kind") ? node.get("kind").choice(ColumnKind.class) : impliedKind(key, node);
        Unit unit = node.has("unit") || kind == ColumnKind.SECTION
                ? unit(node.require("unit"), node.get("unit").text())
                : Unit.NONE;
        Unit familiar = node.has("prefixes") ? unit : units.familiar(unit);
        Presence presence = node.has("optional") ? node.get("optional").choice(Presence.class) : Presence.REQUIRED;
        return new ColumnSpec(
                slot,
                key,
                node.phrase(),
                node.get("aliases").texts(),
                node.get("assumed").texts(),
                kind,
                familiar,
                kind.isNumber() || kind == ColumnKind.SECTION ? range(node.require("range"), unit) : new Range(0, 0),
                node.get("prefixes").texts(),
                kind == ColumnKind.CHOICE ? choices(node.require("choices")) : List.of(),
                link(kind, node, defaultGroup),
                cellRules(node),
                presence,
                node.get("everyday").flag(presence != Presence.DETAIL),
                node.has("topic") ? node.get("topic").choice(Topic.class) : null,
                node.get("help").onlyPhrase(),
                converted(node.get("example").text(), unit.factor() / familiar.factor()),
                node.has("note") ? node.get("note").onlyPhrase() : null);
    }

    private static String converted(String example, double factor) {
        return factor == 1
                ? example
                : NUMBER.matcher(example)
                        .replaceAll(number -> Numerals.format(
                                Double.parseDouble(number.group().replace(',', '.')) * factor, 2, Language.ES));
    }

    static void checkKey(String key, YamlNode place) {
        if (!KEY.matcher(key).matches()) {
            throw place.error(
                    "{0} no sirve como clave: use solo letras sin acento y cifras.",
                    "{0} will not do as a key: use only unaccented letters and digits.", Names.quote(key));
        }
    }

    private static ColumnKind impliedKind(String key, YamlNode node) {
        if (key.equals(SheetSpec.ID)) {
            return ColumnKind.ID;
        }
        if (node.has("choices") || node.has("to")) {
            return node.has("to") ? ColumnKind.REFERENCE : ColumnKind.CHOICE;
        }
        return node.has("unit") || node.has("range")
                ? ColumnKind.QUANTITY
                : node.require("kind").choice(ColumnKind.class);
    }

    private static Unit unit(YamlNode place, String symbol) {
        return Unit.parse(symbol)
                .orElseThrow(() -> place.error("unidad desconocida: {0}.", "unknown unit: {0}.", Names.quote(symbol)));
    }

    private static Range range(YamlNode node, Unit unit) {
        List<YamlNode> bounds = node.list();
        if (bounds.size() != 2 || bounds.get(0).number() > bounds.get(1).number()) {
            throw node.error("range lleva dos números: [menor, mayor].", "range takes two numbers: [least, most].");
        }
        return new Range(bounds.get(0).number() * unit.factor(), bounds.get(1).number() * unit.factor());
    }

    private static List<Choice> choices(YamlNode node) {
        List<Choice> choices = new ArrayList<>();
        node.map().forEach((key, choice) -> {
            choice.only("es", "en", "also", "attributes");
            Map<String, Choice.Attribute> attributes = new LinkedHashMap<>();
            choice.get("attributes").map().forEach((name, amount) -> attributes.put(name, attribute(amount)));
            Phrase label = choice.has("es") || choice.has("en") ? choice.phrase() : Phrase.same(key);
            choices.add(new Choice(key, label, choice.get("also").texts(), attributes));
        });
        return choices;
    }

    private static Choice.Attribute attribute(YamlNode node) {
        String[] parts = node.text().split(" ", 2);
        Unit unit = parts.length == 2 ? unit(node, parts[1]) : Unit.NONE;
        return new Choice.Attribute(
                YamlNode.ofText(node.file(), node.line(), parts[0]).number() * unit.factor(), unit.dimension());
    }

    private static Link link(ColumnKind kind, YamlNode node, String defaultGroup) {
        Map<String, String> where = new LinkedHashMap<>();
        node.get("where").map().forEach((column, choice) -> where.put(column, choice.text()));
        return new Link(
                kind == ColumnKind.REFERENCE ? node.require("to").texts() : List.of(),
                node.has("back") ? node.get("back").text() : defaultGroup,
                where);
    }

    private static CellRules cellRules(YamlNode node) {
        Map<String, List<String>> noneWhen = new LinkedHashMap<>();
        node.get("noneWhen").map().forEach((column, choices) -> noneWhen.put(column, choices.texts()));
        return new CellRules(
                noneWhen,
                node.get("noneIfFilled").text(),
                node.get("spillsTo").text(),
                node.get("sharesCell").text());
    }
}
