package tournamentlab.benchmark;

import static tournamentlab.benchmark.Benchmark.row;
import static tournamentlab.benchmark.Benchmark.table;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tournamentlab.browser.Programs;
import tournamentlab.family.Family;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.homework.model.Attempt;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Student;
import tournamentlab.support.Names;

/** Marking a large class in the page: from pasting the receipts to the table on screen. */
final class HomeworkBenchmark {
  private static final int STUDENTS = 300;
  private static final int RUNS = 5;

  void run() {
    table(
        "Marking " + STUDENTS + " receipts with variants",
        "Characters a receipt",
        "To the table, ms",
        "Longest task, ms");
    measure("5 tasks, one of each kind, 6 players", assignment(1, 6));
    measure("10 tasks, two of each kind, 12 players", assignment(2, 12));
  }

  private static Assignment assignment(int rounds, int order) {
    Assignment assignment = new Assignment("Week 3", true, List.of());
    for (int seed = 1; seed <= rounds; seed++) {
      for (ExerciseKind kind : ExerciseKind.values()) {
        assignment =
            assignment.plus(
                Practice.of(
                    Exercises.generate(kind, Family.ORDINARY, order, seed), Names.NONE, seed));
      }
    }
    return assignment;
  }

  private static String mail(Assignment assignment, int student) {
    Progress progress = Progress.of(assignment, new Student("Student " + student, ""));
    for (int task = 0; task < assignment.tasks().size(); task++) {
      Attempt attempt = progress.at(task).attempt();
      progress = progress.at(task).with(attempt.after(attempt.task().exercise().solution()));
    }
    return Receipt.write(assignment, progress);
  }

  private void measure(String name, Assignment assignment) {
    List<String> receipts =
        IntStream.range(0, STUDENTS).mapToObj(student -> mail(assignment, student)).toList();
    String pasted = String.join("\n> Thank you.\n\nSubject: Homework\n\n", receipts);
    List<List<?>> runs = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      try (BrowserContext context =
          Programs.chromium()
              .newContext(new Browser.NewContextOptions().setViewportSize(1280, 720))) {
        Page page = context.newPage();
        page.addInitScript(Benchmark.SCRIPTS.resolve("page.js"));
        page.navigate(Programs.DIST.resolve("index.html").toUri().toString());
        for (String button : List.of("Exercises", "Mark")) {
          page.getByRole(
                  AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button).setExact(true))
              .click();
        }
        page.locator(".dialog textarea").fill("#" + AssignmentLink.of(assignment));
        page.waitForTimeout(1000);
        runs.add(
            (List<?>)
                page.evaluate(
                    "([text, students]) => bench.marking(text, students)",
                    List.of(pasted, STUDENTS)));
      }
    }
    row(name, receipts.get(STUDENTS - 1).length(), median(runs, 0), median(runs, 1));
  }

  private static double median(List<List<?>> runs, int figure) {
    return runs.stream()
        .mapToDouble(run -> ((Number) run.get(figure)).doubleValue())
        .sorted()
        .toArray()[RUNS / 2];
  }
}
