package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.family.Family;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.homework.Handouts;
import tournamentlab.page.homework.ReadyMade;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Attempt;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Student;
import tournamentlab.support.Names;

/** From a course system's archive of submissions to its sheet with the marks in it. */
class GradebookTest extends PageTestBase {
  private static final Assignment WEEK = ReadyMade.SCORES.assignment();
  private static final String SHEET =
      "\uFEFFIdentifier,Full name,Grade,Maximum Grade\r\nParticipant 1,Zed <b>Oak,%s,10.00\r\nParticipant 2,Émile O'Hara,%s,10.00\r\nParticipant 3,Fir Bay,%s,10.00\r\nParticipant 4,Ivy Rue,1.00,10.00\r\n";

  @TempDir Path folder;

  private static String receipt(Assignment assignment, String name, int solved) {
    Progress progress = Progress.of(assignment, new Student(name, ""));
    for (int task = 0; task < solved; task++) {
      Attempt attempt = progress.at(task).attempt();
      progress = progress.at(task).with(attempt.after(attempt.task().exercise().solution()));
    }
    return Receipt.write(assignment, progress);
  }

  private Path submissions(boolean zipped) throws IOException {
    Map<String, byte[]> files =
        Map.of(
            "Zed Oak_1_assignsubmission_file/r.txt",
                receipt(WEEK, "Zed", 5).getBytes(StandardCharsets.UTF_8),
            "Émile OHara_2_assignsubmission_file/r.txt",
                receipt(WEEK, "emile", 2).getBytes(StandardCharsets.UTF_16),
            "Fir Bay_3_assignsubmission_file/r.txt",
                receipt(WEEK, "Zed", 5).getBytes(StandardCharsets.UTF_8),
            "Ivy Rue_4_assignsubmission_file/r.pdf", "%PDF".getBytes(StandardCharsets.UTF_8));
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("all.zip")))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
        // Not every machine's file names can hold an accent.
        Path loose = folder.resolve("all").resolve(file.getKey().replace('É', 'E'));
        Files.createDirectories(loose.getParent());
        Files.write(loose, file.getValue());
      }
    }
    return folder.resolve(zipped ? "all.zip" : "all");
  }

  private void choose(String picker, String name, byte[] bytes) {
    page.getByLabel(picker).setInputFiles(new FilePayload(name, "application/octet-stream", bytes));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theSheetComesBackWithTheMarksThatTheTeacherAccepts(boolean zipped) throws IOException {
    openAlone(new Browser.NewContextOptions().setViewportSize(zipped ? 1280 : 360, 800));
    visit("");
    click("Exercises", "Mark");
    choose("Choose files", "week-scorm.zip", Handouts.scormPackage(WEEK, ""));
    page.getByLabel(zipped ? "Choose files" : "Choose a folder").setInputFiles(submissions(zipped));
    assertThat(page.locator(".marks-table tbody tr"))
        .containsText(
            new String[] {
              "mile OHara40",
              "Fir BayThe receipt is under the name Zed. Withhold100",
              "Ivy RueNo receipt",
              "Zed Oak"
            });
    assertThat(page.locator(".marking .notes")).containsText("r.pdf was not used");

    choose("Choose the sheet", "grades.xlsx", new byte[] {'P', 'K', 3, 4});
    assertThat(page.locator(".notice")).containsText("Export the sheet again as CSV");
    choose(
        "Choose the sheet",
        "grades.csv",
        SHEET.formatted("", "", "").getBytes(StandardCharsets.UTF_8));
    assertThat(page.locator(".sheet-table b")).hasText(new String[] {"4", "10", "10"});
    click("Change the row for Fir Bay");

    assertEquals(List.of(), Axe.violations(page));
    assertEquals(page.viewportSize().width, page.evaluate("document.documentElement.scrollWidth"));
    labelled("Row for Fir Bay").selectOption("none");
    choose(
        "Choose the sheet",
        "again.csv",
        SHEET.formatted("", "", "").getBytes(StandardCharsets.UTF_8));
    assertThat(page.locator(".grade-sheet"))
        .containsText(Pattern.compile("again.csv.*Fir BayThe mark is withheld"));
    assertEquals(
        SHEET.formatted("10", "4", ""),
        Files.readString(page.waitForDownload(() -> click("Download the filled-in sheet")).path()));

    List<String> questions = new ArrayList<>();
    page.onDialog(
        question -> {
          questions.add(question.type());
          question.dismiss();
        });
    page.evaluate("() => { setTimeout(() => location.reload()); }");
    page.waitForCondition(() -> questions.equals(List.of("beforeunload")));
    assertThat(page.locator(".marks-table")).isVisible();
  }

  /**
   * The variants are drawn again for marking, so the JVM's receipts count only if both draw the
   * same.
   */
  @Test
  void everyFamilysVariantsAreTheSameInTheBrowser() {
    Assignment all =
        new Assignment(
            "",
            true,
            Arrays.stream(Family.values())
                .flatMap(
                    family ->
                        Arrays.stream(ExerciseKind.values())
                            .map(
                                kind ->
                                    Practice.of(
                                        Exercises.generate(kind, kind.familyFor(family), 7, 1),
                                        Names.NONE,
                                        1)))
                .toList());
    visit("");
    click("Exercises", "Mark");
    choose("Choose files", "all.html", Handouts.page(all, "").getBytes(StandardCharsets.UTF_8));
    page.getByLabel("paste the receipts")
        .fill(receipt(all, "Zoë", 40) + receipt(all, "Åsa", 40) + receipt(all, "Bo", 40));
    assertThat(page.locator(".marks-table tbody tr"))
        .containsText(new String[] {"Åsa100", "Bo100", "Zoë100"});
  }
}
