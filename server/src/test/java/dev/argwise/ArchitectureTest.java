package dev.argwise;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each package may use only those before it. {@code cli} uses {@code lsp} to start it. */
  private static final List<String> ORDER =
      List.of(
          "text",
          "syntax",
          "program",
          "pathname",
          "catalog",
          "host",
          "invocation",
          "flow",
          "rules",
          "lint",
          "workspace",
          "report",
          "lsp",
          "cli",
          "launcher");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.argwise");

  @Test
  void everyPackageHasAPlaceInTheOrder() {
    classes().should().resideInAnyPackage(patterns(ORDER)).check(PRODUCT);
  }

  @Test
  void packagesUseOnlyThoseBeforeThem() {
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(patterns(ORDER.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(patterns(List.of(ORDER.get(i))))
          .check(PRODUCT);
    }
  }

  @Test
  void foldersOfFlowHaveNoCycle() {
    slices()
        .matching("dev.argwise.(**)")
        .that(describe("are in flow", slice -> slice.getNamePart(1).startsWith("flow")))
        .should()
        .beFreeOfCycles()
        .check(PRODUCT);
  }

  @Test
  void lsp4jAppearsOnlyInLsp() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.argwise.lsp..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.lsp4j..")
        .check(PRODUCT);
  }

  @Test
  void rulesDoNotTouchFilesOrProcesses() {
    noClasses()
        .that()
        .resideInAPackage("dev.argwise.rules..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(java.io.File.class, java.nio.file.Files.class, ProcessBuilder.class)
        .check(PRODUCT);
  }

  @Test
  void staticFieldsAreFinal() {
    fields().that().areStatic().should().beFinal().check(PRODUCT);
  }

  private static String[] patterns(List<String> packages) {
    return packages.stream().map(name -> "dev.argwise." + name + "..").toArray(String[]::new);
  }
}
