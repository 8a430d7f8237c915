package tournamentlab.web;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses WEB =
      new ClassFileImporter().importPath("target/classes/tournamentlab/web");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("tournamentlab.web.(*)..").should().beFreeOfCycles().check(WEB);
  }

  /** Either would add over 100 KB to the bundle, and be slow to start. */
  @Test
  void regularExpressionsAndFormatStringsStayOut() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..bridge..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.util.regex..")
        .orShould()
        .callMethodWhere(
            target(owner(type(String.class)))
                .and(
                    target(nameMatching("format|formatted|split|matches|replaceAll|replaceFirst"))))
        .check(WEB);
  }

  /** It gives repeats under TeaVM; Streams has one that works. */
  @Test
  void noStreamIsMadeDistinct() {
    noClasses()
        .should()
        .callMethod(Stream.class, "distinct")
        .orShould()
        .callMethod(IntStream.class, "distinct")
        .check(WEB);
  }
}
