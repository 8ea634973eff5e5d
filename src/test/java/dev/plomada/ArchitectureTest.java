package dev.plomada;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each may use only those before it. The empty name is the front door, {@code dev.plomada} itself. */
    private static final List<String> FLOW = List.of(
            "text",
            "yaml",
            "sheet",
            "schema",
            "model",
            "schedule",
            "report",
            "engine",
            "review",
            "",
            "authoring",
            "render",
            "web",
            "cli");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.plomada");

    private static String pattern(String layer) {
        return layer.isEmpty() ? "dev.plomada" : "dev.plomada." + layer + "..";
    }

    @Test
    void dataFlowsOneWay() {
        for (int i = 0; i < FLOW.size() - 1; i++) {
            String[] later = FLOW.subList(i + 1, FLOW.size()).stream()
                    .map(ArchitectureTest::pattern)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(pattern(FLOW.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
        slices().matching("dev.plomada.engine.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheEngineKnowsDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.plomada.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.drools..", "org.kie..")
                .check(CLASSES);
    }

    @Test
    void onlyReadersAndWritersOfFilesKnowPoi() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.plomada.sheet..", "dev.plomada.render..")
                .and()
                .haveNameNotMatching(".*DecisionTable.*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.poi..")
                .check(CLASSES);
    }
}
