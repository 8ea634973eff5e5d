package dev.plomada.docs;

import dev.plomada.Shipped;
import dev.plomada.engine.pack.Pack;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.Presence;
import dev.plomada.schema.Schema;
import dev.plomada.schema.SheetSpec;
import dev.plomada.text.Language;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The reference page of the workbook, from the column declarations. */
final class WorkbookPage {
    private static final String INTRODUCTION = """
            # The workbook

            Generated from the column declarations. `plomada template` writes the everyday sheets and columns, and `--full` all of them.

            One row is one element, and rows refer to each other by `ID`. Sheets and columns are found by name, in any order, in Spanish or English; \
            [How a schedule is read](typing.md) has the spellings. *Key* is the name in rule files, as is each choice in `code`. A range is what is \
            plausible, not what is allowed.

            A blank is never zero: a check that needs it is `missing`. Two kinds of column are optional. A *claim* may be left blank. A *detail* may be \
            left out as a whole column, and its checks then go on the checklist; once the column is there, its blanks are `missing`.

            ## Every regulation
            """;

    private WorkbookPage() {}

    static String builtIn() {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        Schema.builtIn().sheets().forEach(sheet -> page.append(sheet(sheet, sheet.typedColumns())));
        page.append("\n## What each regulation adds\n\n");
        Shipped.PLOMADA
                .packs()
                .all()
                .forEach(pack -> page.append("- [%s](packs/%s.md#columns)\n"
                        .formatted(
                                pack.manifest().name() + " (" + pack.manifest().edition() + ")", pack.id())));
        return page.toString();
    }

    /** The columns that a pack has and the pack it extends has not, or has under another name. */
    static String added(Pack pack) {
        List<Pack> lineage = pack.lineage();
        Schema before = lineage.size() == 1
                ? Schema.builtIn()
                : lineage.get(lineage.size() - 2).schema();
        StringBuilder page = new StringBuilder();
        for (SheetSpec sheet : pack.schema().sheets()) {
            List<ColumnSpec> added = sheet.typedColumns().stream()
                    .filter(column -> before.find(sheet.key())
                            .map(old -> old.columns().get(column.key()))
                            .filter(old -> old.name().equals(column.name()))
                            .isEmpty())
                    .toList();
            page.append(added.isEmpty() ? "" : sheet(sheet, added));
        }
        return page.toString();
    }

    private static String sheet(SheetSpec sheet, List<ColumnSpec> columns) {
        StringBuilder table = new StringBuilder("\n### %s / %s (`%s`)\n\n%s\n\n"
                .formatted(
                        sheet.name().es(),
                        sheet.name().en(),
                        sheet.factName(),
                        sheet.help().en()));
        table.append(Pages.head("Column", "In English", "Key", "Takes", "Meaning"));
        for (ColumnSpec column : columns) {
            String optional = column.presence() == Presence.REQUIRED
                    ? ""
                    : " *" + column.presence().name().toLowerCase(Locale.ROOT) + "*";
            table.append(Pages.row(
                    column.header().es(),
                    column.name().en(),
                    "`" + column.key() + "`",
                    takes(column),
                    column.help().en() + optional));
        }
        return table.toString();
    }

    private static String takes(ColumnSpec column) {
        return switch (column.kind()) {
            case QUANTITY, COUNT ->
                Language.EN.say(
                        "",
                        "{0} to {1}",
                        column.range().least() / column.unit().factor(),
                        column.range().most() / column.unit().factor());
            case CHOICE ->
                column.choices().stream()
                        .map(choice -> (choice.label().es().equals(choice.key())
                                        ? ""
                                        : choice.label().es() + " ") + "`" + choice.key() + "`")
                        .collect(Collectors.joining(", "));
            case REFERENCE -> "an ID";
            case ID, TEXT -> "text";
            case YES_NO -> "sí, no";
            default -> "as in " + column.example();
        };
    }
}
