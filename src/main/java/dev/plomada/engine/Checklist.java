package dev.plomada.engine;

import dev.plomada.engine.compile.Rule;
import dev.plomada.engine.pack.Articles;
import dev.plomada.engine.pack.LedgerEntry;
import dev.plomada.engine.pack.Pack;
import dev.plomada.model.Element;
import dev.plomada.model.Known;
import dev.plomada.model.Schedule;
import dev.plomada.report.ChecklistItem;
import dev.plomada.report.ChecklistItem.Reason;
import dev.plomada.schema.Choice;
import dev.plomada.schema.SheetSpec;
import dev.plomada.text.Language;
import dev.plomada.text.Phrase;
import dev.plomada.yaml.YamlNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Lists the clauses that concern a project and that its check did not settle. */
final class Checklist {
    private final Pack pack;
    private final Schedule schedule;
    private final Language language;
    private final Map<String, Boolean> concerned = new HashMap<>();

    Checklist(Pack pack, Schedule schedule, Language language) {
        this.pack = pack;
        this.schedule = schedule;
        this.language = language;
    }

    List<ChecklistItem> items(List<Rule> rules, Predicate<Rule> ran, Map<Integer, Set<Phrase>> unchecked) {
        List<ChecklistItem> items = new ArrayList<>();
        Set<String> dropped = new HashSet<>();
        List<Pack> lineage = pack.lineage();
        Collections.reverse(lineage);
        for (Pack member : lineage) {
            List<ChecklistItem> own = new ArrayList<>();
            for (int index = 0; index < rules.size(); index++) {
                Rule rule = rules.get(index);
                if (rule.pack().equals(member.id()) && ran.test(rule)) {
                    unstated(member, rule, unchecked.getOrDefault(index, Set.of()))
                            .ifPresent(own::add);
                }
            }
            for (LedgerEntry entry : member.ledger()) {
                if (!dropped.contains(entry.article())) {
                    fromLedger(member, entry).ifPresent(own::add);
                }
            }
            own.sort(Comparator.comparing(ChecklistItem::article, Articles.ORDER));
            items.addAll(own.stream().distinct().toList());
            member.manifest().supersedesChecklist().forEach(article -> dropped.add(article.text()));
        }
        return items;
    }

    private Optional<ChecklistItem> unstated(Pack member, Rule rule, Set<Phrase> reasons) {
        Set<String> said = new TreeSet<>();
        reasons.forEach(reason -> said.add(reason.in(language)));
        for (List<String> sheets : rule.patterns()) {
            String key = sheets.get(0);
            SheetSpec sheet = schedule.schema().sheet(key);
            if (sheet.detail() && schedule.of(key).isEmpty() && concerns(member, rule)) {
                said.add(language.say(
                        "Si corresponde a la obra, agregue la hoja «{0}».",
                        "If the building has them, add the sheet «{0}».", sheet.name()));
            }
        }
        return said.isEmpty()
                ? Optional.empty()
                : Optional.of(item(
                        member, rule.article(), Reason.UNSTATED, rule.title().in(language), String.join(" ", said)));
    }

    private Optional<ChecklistItem> fromLedger(Pack member, LedgerEntry entry) {
        boolean unavailable = entry.coverage() == LedgerEntry.Coverage.UNAVAILABLE;
        Phrase text =
                unavailable || entry.coverage() == LedgerEntry.Coverage.CHECKLIST ? entry.text() : entry.remainder();
        return text == null || !concerns(entry)
                ? Optional.empty()
                : Optional.of(item(
                        member,
                        entry.article(),
                        unavailable ? Reason.UNAVAILABLE : Reason.MANUAL,
                        text.in(language),
                        ""));
    }

    private boolean concerns(Pack member, Rule rule) {
        return member.ledger().stream()
                .filter(entry -> entry.rules().contains(rule.name()))
                .allMatch(this::concerns);
    }

    private boolean concerns(LedgerEntry entry) {
        for (Map.Entry<String, YamlNode> sheet : entry.concerns().entrySet()) {
            Map<String, List<String>> wanted = new TreeMap<>();
            sheet.getValue().map().forEach((column, choices) -> wanted.put(column, choices.texts()));
            if (concerned.computeIfAbsent(
                    sheet.getKey() + wanted,
                    key -> schedule.of(sheet.getKey()).stream().anyMatch(row -> mayHave(row, wanted)))) {
                return true;
            }
        }
        return entry.concerns().isEmpty();
    }

    /** A blank may be any choice. */
    private static boolean mayHave(Element row, Map<String, List<String>> wanted) {
        for (Map.Entry<String, List<String>> column : wanted.entrySet()) {
            if (row.get(column.getKey()) instanceof Known<?> known
                    && known.content() instanceof Choice choice
                    && !column.getValue().contains(choice.key())) {
                return false;
            }
        }
        return true;
    }

    private static ChecklistItem item(Pack member, String article, Reason reason, String title, String request) {
        return new ChecklistItem(member.id(), member.manifest().name(), article, reason, title, request);
    }
}
