package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.Margin;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tournamentlab.io.json.Json;
import tournamentlab.page.homework.ReadyMade;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.homework.model.Attempt;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Student;

/**
 * The whole round: a teacher sets homework, a student does it on a phone, and the marks come back.
 */
class HomeworkTest extends PageTestBase {
  private static final String TITLE = "Week <b>3</b> & </script>";
  private static final String NAME = "<img src=x onerror=alert(1)> Zoë";

  @TempDir Path folder;

  private void assertAccessible() {

    assertEquals(List.of(), Axe.violations(page));
    assertEquals(page.viewportSize().width, page.evaluate("document.documentElement.scrollWidth"));
  }

  private void setFiveTasks() {
    visit("");
    click(
        "Exercises",
        "Set homework",
        "Add Decide",
        "Add Build from the screen",
        "Add Switch",
        "Add Path",
        "Add King",
        "Add King",
        "Remove task 6",
        "Move up task 5");
    labelled("Title").fill(TITLE);
    page.getByLabel("their own variant").check();
    assertThat(page.locator(".task-list b"))
        .hasText(new String[] {"1. Decide", "2. Build", "3. Switch", "4. King", "5. Path"});
  }

  private Path downloaded(String button, String name) {
    Path file = folder.resolve(name);
    page.waitForDownload(() -> click(button)).saveAs(file);
    return file;
  }

  private void openOnAPhone(String address) {
    openAlone(
        new Browser.NewContextOptions()
            .setViewportSize(360, 900)
            .setHasTouch(true)
            .setOffline(true));
    page.navigate(address);
  }

  @Test
  void fromSettingToTheTableOfMarks() throws IOException {
    setFiveTasks();
    assertAccessible();
    click("Hand it out");
    assertAccessible();
    String link = page.locator(".dialog textarea").first().inputValue();
    Path file = downloaded("Download the HTML file", "week.html");

    openOnAPhone(file.toUri().toString());
    StudentSteps student = new StudentSteps(page.locator("body"));
    assertThat(page.locator("h1")).hasText(TITLE);
    click("Start");
    assertThat(page.locator(".notice")).containsText("Type your name first");
    page.getByLabel("Your name").fill(NAME);
    assertAccessible();
    page.keyboard().press("Enter");
    assertThat(page.locator(".toolbar, a")).hasCount(0);
    student.decide();
    click("Next task");
    student.build();
    click("Next task");
    student.switchToB();
    click("Next task");
    page.reload();
    assertThat(page.locator(".so-far")).hasText("Mark 60%");
    student.king();
    assertAccessible();
    click("Next task");
    assertAccessible();
    student.path();
    click("Hand in");
    assertThat(page.locator(".leaflet .task"))
        .hasText("You have solved 5 of 5 tasks, and your mark is 100%.");
    assertThat(page.locator(".overview button")).hasCount(5);
    assertAccessible();
    Path attached = downloaded("Download it", "receipt.txt");

    openOnAPhone(link);
    page.getByLabel("Your name").fill("=Ash");
    click("Start");
    new StudentSteps(page.locator("body")).decide();
    click("Hand in");
    String pasted = labelled("Receipt").inputValue();
    assertTrue(pasted.length() < 200 && page.url().equals(link), pasted);

    // On another computer, which knows nothing of the assignment.
    openAlone();
    visit("");
    click("Exercises", "Mark");
    page.getByLabel("Paste the receipts")
        .fill(
            "Hello!\n> "
                + pasted.replace("\n", "\n> ")
                + "\nAgain:\n"
                + pasted
                + pasted.substring(0, pasted.length() - 20));
    page.getByLabel("Choose files").setInputFiles(new Path[] {attached, file});
    assertThat(page.locator(".marks-table tbody th")).hasText(new String[] {"=Ash", NAME});
    assertThat(page.locator(".marks-table tbody b")).hasText(new String[] {"20", "100"});
    assertThat(page.locator(".notes li")).containsText(new String[] {"cut off", "is repeated"});
    assertAccessible();
    List<String> table = Files.readAllLines(downloaded("Download this table", "marks.csv"));
    assertEquals("'=Ash,,20,100,0,0,0,0,4,4,0,0,0,0,", table.get(1));
    assertEquals(NAME + ",,100,100,100,100,100,100,10,0,7,3,0,0,", table.get(2));
    click(NAME + ", task 5, 100%");
    assertThat(page.locator(".feedback")).containsText("each player beats the next");
    click("Back to the marks");
    assertThat(page.locator(".marks-table")).isVisible();
  }

  @Test
  void receiptsOfTheJvmAreMarkedAlikeInTheBrowser() throws IOException {
    visit("");
    click("Exercises", "Mark");
    for (Object each :
        Json.list(
            Json.parseObject(
                    Files.readString(
                        Programs.ROOT.resolve(
                            "core/src/test/resources/released/1f239da/homework.json")))
                .get("cases"),
            "cases")) {
      Map<?, ?> stored = (Map<?, ?>) each;
      page.getByLabel("Choose files")
          .setInputFiles(
              new FilePayload(
                  "week.json",
                  "application/json",
                  ((String) stored.get("file")).getBytes(StandardCharsets.UTF_8)));
      page.getByLabel("Paste the receipts")
          .fill(
              "Content-Transfer-Encoding: base64\n\n"
                  + Base64.getMimeEncoder()
                      .encodeToString(
                          ((String) stored.get("receipts")).getBytes(StandardCharsets.UTF_8)));
      assertThat(page.locator(".marks-table tbody b")).hasText(new String[] {"100", "60", "100"});
      click("Clear the receipts");
    }
  }

  @Test
  void aWholeClassIsMarkedInTheWorkerAndACellOpensItsWork() {
    Assignment assignment = ReadyMade.KINGS.assignment();
    String mail =
        IntStream.range(0, 20)
            .mapToObj(
                number -> {
                  Progress progress = Progress.of(assignment, new Student("Student " + number, ""));
                  Attempt first = progress.attempt();
                  return Receipt.write(
                      assignment, progress.with(first.after(first.task().exercise().solution())));
                })
            .collect(Collectors.joining("\n"));
    visit("");
    click("Exercises", "Mark");
    page.getByLabel("Paste the receipts").fill("#" + AssignmentLink.of(assignment) + "\n" + mail);
    assertThat(page.locator(".marks-table tbody b"))
        .hasText(Collections.nCopies(20, "25").toArray(String[]::new));
    assertEquals(1, page.workers().size());
    click("Student 7, task 1, 100%");
    assertThat(page.locator(".feedback")).containsText("is a king");
  }

  @Test
  void aWorksheetHasAPageForEachVariantAndThenItsSolutions() {
    setFiveTasks();
    click("Hand it out");
    page.getByLabel("a page for each name").fill("Ash\n\n" + NAME + "\nElm\n");
    click("Show the worksheet");
    assertThat(page.locator(".printed bdi"))
        .hasText(new String[] {"Ash", NAME, "Elm", "Ash", NAME, "Elm"});
    assertThat(
            page.locator(".pages")
                .first()
                .locator(".item:has(.cell.open) .digit:not(:empty)")
                .filter(new Locator.FilterOptions().setHasText(Pattern.compile("[01]"))))
        .hasCount(0);
    for (String size : List.of("A4", "Letter")) {
      String pdf =
          new String(
              page.pdf(
                  new Page.PdfOptions()
                      .setFormat(size)
                      .setMargin(
                          new Margin()
                              .setTop("10mm")
                              .setBottom("10mm")
                              .setLeft("10mm")
                              .setRight("10mm"))),
              StandardCharsets.ISO_8859_1);
      assertEquals(6, Pattern.compile("/Type /Page\\b").matcher(pdf).results().count(), size);
    }
  }

  @Test
  void withoutStorageAReloadKeepsTheWorkAndAReceiptCarriesItOn() {
    openAlone();
    page.addInitScript("Storage.prototype.setItem = () => { throw new Error('full'); };");
    visit(AssignmentLink.of(ReadyMade.KINGS.assignment()));
    page.getByLabel("Your name").fill("Ash");
    click("Start");
    assertThat(page.locator(".homework .warning")).containsText("take your receipt");
    new StudentSteps(page.locator("body")).king();
    page.reload();
    click("Hand in");
    String receipt = labelled("Receipt").inputValue();
    openAlone();
    visit(AssignmentLink.of(ReadyMade.KINGS.assignment()));
    page.getByLabel("Paste your receipt").fill(receipt);
    assertThat(page.locator(".heading")).containsText("Ash");
    assertThat(page.locator(".so-far")).hasText("Mark 25%");
  }

  @Test
  void aSpliceHostGetsTheMarkAndAScriptCanSetAnAssignment() throws IOException {
    try (Host host = new Host()) {
      page.navigate(
          host.serve(
              "<script>scores = []; addEventListener('message', e => e.data.subject === 'SPLICE.reportScoreAndState' && scores.push(e.data.score))</script>"
                  + "<iframe title=Homework width=800 height=700 src='frame.html#v=1&assignment=&task&exercise=decide&scores=1,1,1&task&exercise=king&end'></iframe>"
                  + "<script src=tournament-lab.js></script><tournament-lab></tournament-lab>",
              ""));
      Locator framed = page.frameLocator("iframe").locator("body");
      framed.getByLabel("Your name").fill("Ash");
      new StudentSteps(framed).click("Start", "Yes, there is one");
      page.waitForFunction("scores.join() === '0.5'");
      assertEquals(
          List.of("tournament-lab/assignment", 2),
          page.evaluate(
              """
    () => {
      const lab = document.querySelector('tournament-lab');
      lab.state = {format: 'tournament-lab/assignment', version: 1, title: 'Set', variants: false,
        tasks: [{exercise: 'path', order: 6}, {exercise: 'switch', family: 'hankel', order: 6, seed: 4}]};
      lab.state = lab.state;
      return [lab.state.format, lab.state.tasks.length];
    }"""));
      assertThat(page.locator(".assignment-title")).hasText("Set");
    }
  }
}
