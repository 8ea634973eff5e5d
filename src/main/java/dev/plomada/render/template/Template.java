package dev.plomada.render.template;

import dev.plomada.engine.pack.Pack;
import dev.plomada.engine.pack.Packs;
import dev.plomada.schema.ColumnSpec;
import dev.plomada.schema.SheetSpec;
import dev.plomada.text.Language;
import dev.plomada.yaml.YamlNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * The sheets and columns of a pack's template.
 *
 * @param columns by sheet key, in order
 */
public record Template(Pack pack, Language language, Map<String, List<ColumnSpec>> columns) {

    /** With the columns wanted, of those that the pack has a use for. */
    public static Template of(Pack pack, Language language, BiPredicate<SheetSpec, ColumnSpec> wanted) {
        return of(pack, language, omitted(pack), wanted);
    }

    private static Template of(
            Pack pack, Language language, Set<String> omitted, BiPredicate<SheetSpec, ColumnSpec> wanted) {
        Map<String, List<ColumnSpec>> columns = new LinkedHashMap<>();
        for (SheetSpec sheet : pack.schema().sheets()) {
            List<ColumnSpec> own = sheet.typedColumns().stream()
                    .filter(column -> wanted.test(sheet, column) && !omitted.contains(sheet.key() + "." + column.key()))
                    .toList();
            if (!own.isEmpty() && !omitted.contains(sheet.key())) {
                columns.put(sheet.key(), own);
            }
        }
        return new Template(pack, language, columns);
    }

    /** What the pack itself lists, or else what its nearest ancestor that lists any does. */
    private static Set<String> omitted(Pack pack) {
        Set<String> omitted = Set.of();
        for (Pack member : pack.lineage()) {
            if (member.manifest().node().map().containsKey("omitFromTemplate")) {
                omitted = member.manifest().omittedFromTemplate().stream()
                        .map(YamlNode::text)
                        .collect(Collectors.toSet());
            }
        }
        return omitted;
    }

    /** Writes the blank template of a pack. With no code, the regulation is left for the seismic zone to select. */
    public static void writeBlank(Packs packs, @Nullable String code, Language language, boolean full, OutputStream out)
            throws IOException {
        Pack pack = packFor(packs, code);
        Template template = of(
                pack,
                language,
                code == null ? Set.of() : omitted(pack),
                (sheet, column) -> full || (sheet.everyday() && column.everyday()));
        template.write(
                code == null ? Map.of() : Map.of(SheetSpec.PROJECT, List.of(Map.of("regulation", pack.id()))),
                packs.all().stream().map(Pack::id).toList(),
                out);
    }

    /** The pack with this code; with none, the default pack that builds on the most others, whose columns serve them all. */
    public static Pack packFor(Packs packs, @Nullable String code) {
        return code != null
                ? packs.named(code)
                : packs.defaults().stream()
                        .max(Comparator.comparingInt(pack -> pack.lineage().size()))
                        .orElse(packs.all().get(0));
    }

    /** Writes it with these rows, by sheet key, each a map from column key to what is typed. */
    public void write(Map<String, List<Map<String, String>>> rows, List<String> regulations, OutputStream out)
            throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            workbook.getProperties().getCoreProperties().setCreator("Plomada");
            TemplateStyles styles = new TemplateStyles(workbook);
            columns.keySet().forEach(key -> workbook.createSheet(sheetName(key)));
            columns.forEach(
                    (key, own) -> new TemplateSheet(this, workbook.getSheet(sheetName(key)), styles, regulations)
                            .write(pack.schema().sheet(key), own, rows.getOrDefault(key, List.of())));
            HelpSheet.write(this, workbook.createSheet(language.say("Ayuda", "Help")), styles);
            workbook.write(out);
        }
    }

    String sheetName(String key) {
        return org.apache.poi.ss.util.WorkbookUtil.createSafeSheetName(
                pack.schema().sheet(key).name().in(language));
    }
}
