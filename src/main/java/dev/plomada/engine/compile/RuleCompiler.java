package dev.plomada.engine.compile;

import dev.plomada.engine.logic.Logic;
import dev.plomada.engine.pack.Pack;
import dev.plomada.engine.pack.PackFiles;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.yaml.Defect;
import dev.plomada.yaml.Defects;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.kie.memorycompiler.JavaConfiguration;
import org.kie.memorycompiler.KieMemoryCompiler;

/** Compiles a pack with its ancestors: all of it, or nothing and the list of its mistakes. */
public final class RuleCompiler {
    private static final Pattern ENTRY_FIELD = Pattern.compile("\"(\\w+)\"\\s*,");

    private record Source(RuleFile file, RuleDescr parsed) {}

    private final Pack pack;
    private final Set<Defect> defects = new LinkedHashSet<>();
    private final List<RuleFile> files = new ArrayList<>();

    private RuleCompiler(Pack pack) {
        this.pack = pack;
    }

    /** Throws {@link Defects} for a pack with any mistake. */
    public static Program compile(Pack pack) {
        return new RuleCompiler(pack).compile();
    }

    private Program compile() {
        pack.lineage().forEach(this::parse);
        stopIfDefective();
        Set<String> entryFields = new HashSet<>();
        files.forEach(
                file -> ENTRY_FIELD.matcher(file.source()).results().forEach(field -> entryFields.add(field.group(1))));
        Compilation compilation = new Compilation(pack, entryFields, defects);
        Map<String, Source> sources = new LinkedHashMap<>();
        pack.lineage().forEach(member -> gather(member, sources, compilation));
        List<Rule> rules = new ArrayList<>();
        StringBuilder java = new StringBuilder();
        for (Source source : sources.values()) {
            compilation.attempt(() -> {
                RuleTranslator.Translated translated =
                        RuleTranslator.translate(compilation, source.file(), source.parsed(), rules.size());
                rules.add(translated.rule());
                java.append(translated.java());
            });
        }
        compilation.functions().names().forEach(compilation.functions()::compile);
        pack.lineage().forEach(member -> compilation.attempt(() -> Declarations.check(member)));
        if (sources.isEmpty()) {
            defects.add(new Defect(
                    pack.files().path(PackFiles.MANIFEST),
                    0,
                    Phrase.of("el paquete no tiene ninguna regla.", "the pack has no rule.")));
        }
        stopIfDefective();
        String source = javaClass(
                rules,
                compilation.constants().declarations()
                        + java
                        + compilation.functions().java());
        Map<String, byte[]> classes = KieMemoryCompiler.compileNoLoad(
                Map.of(Program.CLASS_NAME, source),
                Logic.class.getClassLoader(),
                JavaConfiguration.CompilerType.ECLIPSE);
        return new Program(rules, compilation.functions().all(), classes);
    }

    private void stopIfDefective() {
        if (!defects.isEmpty()) {
            throw new Defects(defects.stream()
                    .sorted(Comparator.comparing(Defect::file).thenComparingInt(Defect::line))
                    .toList());
        }
    }

    private void parse(Pack member) {
        for (String stray : member.files().strays()) {
            defects.add(
                    new Defect(
                            member.files().path(stray),
                            0,
                            Phrase.of(
                                    "este archivo no se usaría. Las reglas terminan en .drl, las tablas de decisión en .drl.xlsx y solo los casos van en cases/, terminados en .yaml.",
                                    "this file would not be used. Rules end in .drl, decision tables in .drl.xlsx, and only cases go in cases/, ending in .yaml.")));
        }
        member.files().contents().forEach((name, content) -> {
            try {
                if (PackFiles.isRuleFile(name)) {
                    files.add(RuleFile.parse(member, name, content));
                }
            } catch (Defects found) {
                defects.addAll(found.all());
            }
        });
    }

    /** Takes out the rules that a pack supersedes, and adds its own. */
    private void gather(Pack member, Map<String, Source> sources, Compilation compilation) {
        member.manifest()
                .supersedes()
                .forEach((name, article) -> compilation.attempt(() -> {
                    if (sources.remove(name) == null || article.text().isEmpty()) {
                        throw article.error(
                                "supersedes lleva «regla: artículo», con una regla del paquete extendido; revise {0}.{1}",
                                "supersedes takes «rule: article», with a rule of the extended pack; check {0}.{1}",
                                Names.quote(name),
                                Names.suggestion(name, sources.keySet()));
                    }
                }));
        member.manifest()
                .overrides()
                .forEach(name -> compilation.attempt(() -> {
                    if (!compilation.functions().has(name.text())) {
                        throw name.error(
                                "el paquete extendido no tiene la función {0}.",
                                "the extended pack has no function {0}.", Names.quote(name.text()));
                    }
                    if (files.stream()
                            .filter(file -> file.pack().equals(member))
                            .flatMap(file -> file.parsed().getFunctions().stream())
                            .noneMatch(function -> function.getName().equals(name.text()))) {
                        throw name.error(
                                "overrides nombra {0}, pero este paquete no define una función con ese nombre.",
                                "overrides names {0}, but this pack defines no function of that name.",
                                Names.quote(name.text()));
                    }
                }));
        for (RuleFile file :
                files.stream().filter(file -> file.pack().equals(member)).toList()) {
            compilation.attempt(() -> refuseDeclarations(file));
            file.parsed()
                    .getFunctions()
                    .forEach(function ->
                            compilation.attempt(() -> compilation.functions().define(file, function)));
            file.parsed().getRules().forEach(rule -> compilation.attempt(() -> add(new Source(file, rule), sources)));
        }
    }

    private static void add(Source source, Map<String, Source> sources) {
        Source twin = sources.putIfAbsent(source.parsed().getName(), source);
        if (twin != null) {
            Place other = twin.file().place(twin.parsed().getLine());
            throw source.file()
                    .place(source.parsed().getLine())
                    .error(
                            "ya hay una regla {0} en {1}:{2}. Cámbiele el nombre o, si es de otro paquete, anótela en supersedes de pack.yaml.",
                            "there is already a rule {0} in {1}:{2}. Rename it or, if it is another pack's, list it under supersedes in pack.yaml.",
                            Names.quote(source.parsed().getName()),
                            other.file(),
                            other.line());
        }
    }

    private static void refuseDeclarations(RuleFile file) {
        PackageDescr parsed = file.parsed();
        Optional<? extends BaseDescr> declared = Stream.<List<? extends BaseDescr>>of(
                        parsed.getTypeDeclarations(), parsed.getEnumDeclarations())
                .flatMap(List::stream)
                .findFirst();
        if (declared.isPresent()) {
            throw file.place(declared.get().getLine())
                    .error(
                            "los datos nuevos se declaran en columns.yaml, no con declare.",
                            "new data is declared in columns.yaml, not with declare.");
        }
    }

    private static String javaClass(List<Rule> rules, String members) {
        StringBuilder conditions = new StringBuilder();
        StringBuilder consequences = new StringBuilder();
        for (int rule = 0; rule < rules.size(); rule++) {
            for (int pattern = 0; pattern < rules.get(rule).patterns().size(); pattern++) {
                conditions.append("case %d: return when%d_%d(e, f);\n"
                        .formatted(rule * RuleTranslator.MOST_PATTERNS + pattern, rule, pattern));
            }
            consequences.append("case %d: then%d(e, f); return;\n".formatted(rule, rule));
        }
        return """
                import dev.plomada.engine.logic.*;
                import dev.plomada.model.*;
                @SuppressWarnings("all")
                public final class %s implements Logic {
                public Value<?> condition(int rule, int pattern, Element[] e, Firing f) {
                switch (rule * %d + pattern) { %s default: throw new IllegalArgumentException(); } }
                public void consequence(int rule, Element[] e, Firing f) {
                switch (rule) { %s default: throw new IllegalArgumentException(); } }
                %s }
                """.formatted(Program.CLASS_NAME, RuleTranslator.MOST_PATTERNS, conditions, consequences, members);
    }
}
