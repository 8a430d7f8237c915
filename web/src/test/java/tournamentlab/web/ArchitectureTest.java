package tournamentlab.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses WEB =
      new ClassFileImporter().importPath("target/classes/tournamentlab/web");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("tournamentlab.web.(*)..").should().beFreeOfCycles().check(WEB);
  }

  @Test
  void thePageUsesNothingThatWouldBloatTheBundle() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..bridge..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.util.regex..", "java.util.stream..", "java.math..")
        .orShould()
        .callMethod(String.class, "format", String.class, Object[].class)
        .orShould()
        .callMethod(String.class, "split", String.class)
        .check(WEB);
  }
}
