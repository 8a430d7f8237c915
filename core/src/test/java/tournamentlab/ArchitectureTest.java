package tournamentlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("tournamentlab");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("tournamentlab.(**)").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void theLibraryKnowsNothingOfThePage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("tournamentlab.page..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("tournamentlab.page..")
        .check(CORE);
  }

  @Test
  void nothingIsUsedThatIsLargeOrDiffersUnderTeaVm() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.util.regex..", "java.util.stream..", "java.nio..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Random.class)
        .orShould()
        .callMethod(String.class, "format", String.class, Object[].class)
        .orShould()
        .callMethod(String.class, "split", String.class)
        .check(CORE);
  }
}
