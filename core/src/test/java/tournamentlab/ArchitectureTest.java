package tournamentlab;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md for core. The rules that span both modules are in web. */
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
  void theMathematicsKnowsNothingOfFormatsFiguresOrThePage() {
    classes()
        .that()
        .resideInAPackage("tournamentlab.math..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "tournamentlab.math..",
            "tournamentlab.support",
            "tournamentlab.family",
            "tournamentlab.result",
            "java..",
            "org.jspecify..")
        .check(CORE);
  }

  @Test
  void theGuessingOfLayoutsHasOneDoor() {
    classes()
        .that()
        .resideInAPackage("..io.read.guess")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage("..io.read", "..io.read.guess")
        .check(CORE);
    classes()
        .that()
        .resideInAPackage("..io.read.guess")
        .and()
        .arePublic()
        .should()
        .haveNameMatching(".*\\.(LayoutGuesser|Proposal)")
        .check(CORE);
  }

  /**
   * Any package of the page that is not named here is a feature, so a new one needs no new rule.
   */
  @Test
  void importsInThePageRunOneWay() {
    DescribedPredicate<JavaClass> values =
        resideInAnyPackage("..page.state", "..page.saved", "..page.*.model");
    DescribedPredicate<JavaClass> shared =
        values.or(resideInAnyPackage("..page.session", "..page.stage", "..page.loop"));
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("loop")
        .definedBy("..page.loop")
        .layer("features")
        .definedBy(resideInAPackage("tournamentlab.page..").and(not(shared)))
        .layer("stage")
        .definedBy("..page.stage")
        .layer("session")
        .definedBy("..page.session")
        .layer("values")
        .definedBy(values)
        .whereLayer("loop")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("features")
        .mayOnlyBeAccessedByLayers("loop")
        .whereLayer("stage")
        .mayOnlyBeAccessedByLayers("loop", "features")
        .whereLayer("session")
        .mayOnlyBeAccessedByLayers("loop", "features", "stage")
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
