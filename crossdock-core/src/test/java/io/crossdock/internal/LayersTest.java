package io.crossdock.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.crossdock.PlanJob;
import io.crossdock.Planner;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each package of the core uses only those before it in docs/architecture.md. */
class LayersTest {
  private static final String INTERNAL = "io.crossdock.internal.";
  private static final List<String> LAYERS =
      List.of(
          "random",
          "text",
          "natives",
          "isolation",
          "solving",
          "budget",
          "problem",
          "rules",
          "search",
          "mip",
          "finish",
          "simulate",
          "robust",
          "bound",
          "explain",
          "paper",
          "run");
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.crossdock");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> INTERNAL + layer).toArray(String[]::new);
  }

  @Test
  void everyInternalPackageIsALayerThatUsesNoLaterOne() {
    classes()
        .that()
        .resideInAPackage(INTERNAL + ".")
        .should()
        .resideInAnyPackage(packages(LAYERS))
        .check(CORE);
    for (int k = 0; k < LAYERS.size() - 1; k++) {
      noClasses()
          .that()
          .resideInAPackage(INTERNAL + LAYERS.get(k))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(k + 1, LAYERS.size())))
          .check(CORE);
    }
  }

  @Test
  void ofTheValuesAndTheCheckerOnlyThePlannerCallsAnEngine() {
    noClasses()
        .that()
        .resideInAnyPackage("io.crossdock", "io.crossdock.linear", "io.crossdock.spi")
        .and()
        .haveNameNotMatching("io\\.crossdock\\.(Planner|PlanJob)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(LAYERS.subList(LAYERS.indexOf("natives"), LAYERS.size())))
        .check(CORE);
  }

  @Test
  void noEngineCallsThePlanner() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + ".")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Planner.class, PlanJob.class)
        .check(CORE);
  }
}
