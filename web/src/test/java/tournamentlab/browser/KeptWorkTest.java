package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.page.homework.ReadyMade;
import tournamentlab.page.homework.StorageKeys;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Rules;
import tournamentlab.page.homework.model.Student;

/** The ordinary mishaps that could cost a student marks, or a teacher their work. */
class KeptWorkTest extends HostedTestBase {
  /** Five tasks, each worth 20. */
  private static final Assignment WEEK = kings(5);

  private MoodleLike course;

  private static Assignment kings(int count) {
    return new Assignment(
        "Week 3", true, Collections.nCopies(count, ReadyMade.KINGS.assignment().tasks().get(0)));
  }

  @BeforeEach
  void setUpTheCourse() throws IOException {
    openAlone();
    course = new MoodleLike(host);
    course.upload(WEEK);
  }

  /** Solves these tasks, counted from 1. */
  private static void solve(Locator lesson, int... tasks) {
    for (int task : tasks) {
      lesson.locator(".steps button").nth(task - 1).click();
      new StudentSteps(lesson).king();
    }
  }

  private static void press(Locator lesson, String... buttons) {
    new StudentSteps(lesson).click(buttons);
  }

  private void setNetwork(String state) {
    page.evaluate("state => { network = state; }", state);
  }

  private void leave(Page tab) {
    tab.navigate("about:blank");
    page.waitForCondition(() -> !course.get("cmi.core.total_time").isEmpty());
  }

  @Test
  void workDoneOfflineIsSentOnReconnecting() {
    Locator lesson = course.enter(page);
    solve(lesson, 1);
    page.context().setOffline(true);
    solve(lesson, 2, 3);
    press(lesson, "Finish", "Finish this attempt");
    assertThat(lesson.locator(".warning")).containsText("You are offline");
    assertThat(lesson.locator(".leaflet"))
        .not()
        .containsText(Pattern.compile("has your mark|has been sent|have finished"));
    assertEquals("20", course.mark());
    page.context().setOffline(false);
    assertThat(lesson.locator(".warning")).hasCount(0);
    assertEquals(
        List.of("60", "100"), List.of(course.mark(), course.get("cmi.objectives.2.score.raw")));
    press(lesson, "Finish this attempt");
    assertEquals(List.of("60", "completed"), List.of(course.mark(), course.get(MoodleLike.STATUS)));
    errors.removeIf(error -> error.contains("ERR_INTERNET_DISCONNECTED"));
  }

  @Test
  void aSaveThatIsLostUnseenIsNotClaimedAndIsMadeGoodLater() {
    Locator lesson = course.enter(page);
    solve(lesson, 1);
    setNetwork("losing");
    solve(lesson, 2);
    setNetwork("working");
    press(lesson, "Finish");
    assertEquals("40", course.mark());
    setNetwork("losing");
    solve(lesson, 3);
    press(lesson, "Finish", "Finish this attempt");
    assertThat(lesson.locator(".leaflet")).containsText("cannot see whether it arrived");
    assertEquals("40", course.mark());

    press(course.enter(page), "Finish");
    assertThat(lesson.locator(".leaflet")).not().containsText("has your mark");
    assertEquals("60", course.mark());
    press(course.enter(page), "Finish");
    assertThat(lesson.locator(".verdict")).containsText("The course has your mark, 60%.");
  }

  @Test
  void tryingAgainSendsEverythingAndKeepsTheLocalCopy() {
    Locator lesson = course.enter(page);
    setNetwork("refusing");
    solve(lesson, 1, 2);
    assertThat(lesson.locator(".warning")).containsText("did not save");
    setNetwork("working");
    press(lesson, "Try saving again");
    assertThat(lesson.locator(".warning")).hasCount(0);
    assertEquals("40", course.mark());
    assertEquals(
        course.get("cmi.suspend_data"),
        page.evaluate(
            "key => localStorage.getItem(key)", StorageKeys.work(WEEK, new Student("", "ash"))));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSecondTabNeverLowersTheMark(boolean hearsOfTheFirst) {
    Locator first = course.enter(page);
    Page other = page.context().newPage();
    if (!hearsOfTheFirst) {
      other.addInitScript("addEventListener('storage', event => event.stopImmediatePropagation())");
    }
    Locator second = course.enter(other);
    solve(first, 1, 2, 3);
    assertThat(second.locator(".so-far")).containsText(hearsOfTheFirst ? "60%" : " 0%");
    solve(second, 4);
    leave(other);
    assertEquals("80", course.mark());
    assertThat(first.locator(".so-far")).containsText("80%");
  }

  @Test
  void aPreviewLeavesTheAttemptOpenAndItsWorkCountsLater() {
    Locator lesson = course.preview(page);
    assertThat(lesson.locator(".warning")).containsText("This is a preview");
    solve(lesson, 1);
    leave(page);
    assertEquals(List.of("", "browsed"), List.of(course.mark(), course.get(MoodleLike.STATUS)));
    course.enter(page);
    assertEquals(
        List.of("20", "incomplete"), List.of(course.mark(), course.get(MoodleLike.STATUS)));
  }

  @Test
  void finishingIsSaidToEndTheAttemptAndANewOneStartsWithTheWork() {
    Locator lesson = course.enter(page);
    solve(lesson, 1);
    press(lesson, "Finish");
    assertThat(lesson.locator(".leaflet")).containsText("Finishing ends this attempt");
    press(lesson, "Finish this attempt");

    // The review and the new attempt are on another computer.
    openAlone();
    lesson = course.enter(page);
    assertThat(lesson.locator(".warning"))
        .containsText("This attempt is over, and the course has 20% for it.");
    solve(lesson, 2);
    assertEquals("20", course.mark());
    course.startANewAttempt(page);
    assertEquals("40", course.mark());
  }

  @ParameterizedTest
  @EnumSource
  void theWorkOutlastsANewTitleAndAPackageUploadedByMistake(Rules rules) throws IOException {
    Assignment week = new Assignment(rules, "Week 3", true, WEEK.tasks());
    course.upload(week);
    solve(course.enter(page), 1, 2);
    for (Assignment next : List.of(ReadyMade.SWITCHES.assignment(), week.withTitle("Week three"))) {
      course.upload(next);
      // Only the course has the work, since each visit is from another computer.
      openAlone();
      course.enter(page);
      assertEquals("40", course.mark());
    }
    assertThat(page.frameLocator("iframe").locator(".heading"))
        .containsText(Pattern.compile("Week three.*40%"));
  }

  @Test
  void theCourseIsToldEachTasksMarkAndHintsAndTheTime() {
    page.clock().install();
    Locator lesson = course.enter(page);
    press(lesson, "Hint", "Hint");
    solve(lesson, 1);
    page.clock().fastForward("01:02:00");
    leave(page);
    assertEquals(
        List.of("Task-1-King", "100", "passed", "Solved, 100%, 2 hints", "Not begun, 0%", "01:02"),
        List.of(
            course.get("cmi.objectives.0.id"),
            course.get("cmi.objectives.0.score.raw"),
            course.get("cmi.objectives.0.status"),
            course.get("cmi.interactions.0.student_response"),
            course.get("cmi.interactions.4.student_response"),
            course.get("cmi.core.total_time").substring(0, 5)));
  }

  @Test
  void byLinkOneRefusedSaveCostsNothingAfterAReload() {
    visit(AssignmentLink.of(kings(4)));
    page.getByLabel("Your name").fill("Ash");
    click("Start");
    page.evaluate(
        "() => { working = Storage.prototype.setItem; Storage.prototype.setItem = () => { throw new Error('full'); }; }");
    solve(page.locator("body"), 1);
    page.evaluate("() => { Storage.prototype.setItem = working; }");
    solve(page.locator("body"), 2, 3);
    page.reload();
    assertThat(page.locator(".so-far")).hasText("Mark 75%");
  }

  @Test
  void twoTabsKeepBothOfATeachersDrafts() {
    Page other = page.context().newPage();
    for (Page tab : List.of(page, other)) {
      tab.navigate(host.address("tournament-lab.html"));
      press(tab.locator("body"), "Exercises", "Set homework");
    }
    click("Add King", "Add Path");
    labelled("Title").fill("Monday");
    press(other.locator("body"), "Add Decide");
    other.close();
    page.reload();
    click("Exercises", "Set homework");
    assertThat(page.locator(".task-list b")).hasText(new String[] {"1. Decide"});
    awaitDropDowns(page);
    labelled("Earlier").selectOption(new SelectOption().setLabel("Monday (2 tasks)"));
    assertThat(page.locator(".task-list b")).hasText(new String[] {"1. King", "2. Path"});
  }

  @Test
  void cancellingTheMarkingKeepsTheReceipts() {
    Assignment slow = kings(50);
    visit("");
    click("Exercises", "Mark");
    Progress progress = Progress.of(slow, new Student("Ash", ""));
    page.getByLabel("paste the receipts").fill("#" + AssignmentLink.of(slow));
    page.getByLabel("Choose files")
        .setInputFiles(
            new FilePayload(
                "class.txt",
                "text/plain",
                Receipt.write(slow, progress).repeat(9000).getBytes(StandardCharsets.UTF_8)));
    click("Cancel");
    assertThat(page.locator(".marking")).containsText("9,000 receipts found so far");
    click("Try again");
    assertThat(page.locator(".marking progress")).isVisible();
  }
}
