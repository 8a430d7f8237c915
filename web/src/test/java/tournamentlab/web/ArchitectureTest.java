package tournamentlab.web;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md for web, and those that span both modules. */
class ArchitectureTest {
  private static final JavaClasses BOTH =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("tournamentlab");
  private static final JavaClasses WEB = BOTH.that(resideInAPackage("tournamentlab.web.."));

  /** The packages that all features may use. */
  private static final Set<String> BELOW =
      Set.of(
          "page.state",
          "page.saved",
          "page.session",
          "page.stage",
          "web.stage",
          "web.widgets",
          "web.pictures",
          "web.dom",
          "web.platform");

  /** The packages that put the features together, and so may use all of them. */
  private static final Set<String> ABOVE =
      Set.of("page.loop", "web", "web.root", "web.element", "web.jobs", "web.script", "web.bridge");

  /** The only features that build on another. */
  private static final Map<String, String> BUILDS_ON =
      Map.of("homework", "exercise", "marking", "homework", "host", "homework");

  private static String folder(JavaClass type) {
    return type.getPackageName().replaceFirst("^tournamentlab\\.", "");
  }

  /** The feature that a class belongs to, in either module; null if it belongs to none. */
  private static String feature(JavaClass type) {
    String folder = folder(type);
    return folder.matches("(page|web)\\.\\w+") && !BELOW.contains(folder) && !ABOVE.contains(folder)
        ? folder.substring(folder.indexOf('.') + 1)
        : null;
  }

  private static boolean mayUse(JavaClass user, JavaClass used) {
    if (ABOVE.contains(folder(user))) {
      return true;
    }
    String own = feature(user);
    String other = feature(used);
    return !ABOVE.contains(folder(used))
        && (other == null
            || other.equals(own)
            || (own != null && other.equals(BUILDS_ON.get(own))));
  }

  @Test
  void noFeatureUsesAnotherAndNothingSharedUsesAFeature() {
    assertEquals(
        List.of(),
        BOTH.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(
                use -> !mayUse(use.getOriginClass(), use.getTargetClass().getBaseComponentType()))
            .map(Dependency::getDescription)
            .toList());
  }

  /** Left out are the public API, and the classes that TeaVM or Maven loads by name. */
  @Test
  void whatAPackageDoesNotShareIsNotPublic() {
    assertEquals(
        List.of(),
        BOTH
            .that(
                resideOutsideOfPackages(
                    "tournamentlab",
                    "tournamentlab.family",
                    "tournamentlab.format",
                    "tournamentlab.result",
                    "tournamentlab.site",
                    "tournamentlab.web",
                    "..bridge"))
            .stream()
            .filter(
                type -> type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(type -> !isShared(type))
            .map(JavaClass::getName)
            .toList());
  }

  /** Whether another package uses the class, or a class that is nested in it. */
  private static boolean isShared(JavaClass type) {
    return type.getPackage().getClasses().stream()
        .filter(each -> each.equals(type) || each.getName().startsWith(type.getName() + "$"))
        .flatMap(each -> each.getDirectDependenciesToSelf().stream())
        .anyMatch(use -> !use.getOriginClass().getPackageName().equals(type.getPackageName()));
  }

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
