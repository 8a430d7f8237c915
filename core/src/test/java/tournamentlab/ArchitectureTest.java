package tournamentlab;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /** Either would add over 100 KB to the bundle, and be slow to start. */
  @Test
  void regularExpressionsAndFormatStringsStayOut() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.util.regex..")
        .orShould()
        .callMethodWhere(
            target(owner(type(String.class)))
                .and(
                    target(nameMatching("format|formatted|split|matches|replaceAll|replaceFirst"))))
        .check(CORE);
  }

  @Test
  void nothingIsRandomInAWayThatDiffersUnderTeaVm() {
    noClasses().should().dependOnClassesThat().belongToAnyOf(Random.class).check(CORE);
  }

  /** It gives repeats under TeaVM; Streams has one that works. */
  @Test
  void noStreamIsMadeDistinct() {
    noClasses()
        .should()
        .callMethod(Stream.class, "distinct")
        .orShould()
        .callMethod(IntStream.class, "distinct")
        .check(CORE);
  }
}
