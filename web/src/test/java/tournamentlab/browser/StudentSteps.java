package tournamentlab.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.result.Verdict;
import tournamentlab.support.Ints;

/** Solves the task on screen by its controls, from what the page shows and hints. */
final class StudentSteps {
  private final Locator lab;

  StudentSteps(Locator lab) {
    this.lab = lab;
  }

  void click(String... buttons) {
    for (String name : buttons) {
      PageTestBase.reach(lab, name).click();
    }
  }

  private boolean solved() {
    return lab.locator(".feedback.verdict").count() > 0;
  }

  private int[] numbersIn(String text) {
    return Pattern.compile("\\d+")
        .matcher(text)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group()))
        .toArray();
  }

  private String hint() {
    click("Hint");
    return lab.locator(".hint").textContent();
  }

  void decide() {
    int[] scores =
        lab.locator(".chips.large b").allTextContents().stream()
            .mapToInt(Integer::parseInt)
            .toArray();
    Verdict verdict = new TournamentLab().check(Family.ORDINARY, scores);
    verdict.players().forEach(player -> lab.locator(".chips.large .chip").nth(player).click());
    lab.locator(".deciding > .row > button").nth(verdict.exists() ? 0 : 1).click();
    if (!solved()) {
      build();
    }
  }

  /** Submits the picks, unless each was judged as it was made. */
  private void submit() {
    if (!solved()) {
      click("Submit this answer");
    }
  }

  /** By the hints after the first, each of which names a game. */
  void build() {
    if (lab.locator(".matrix").count() == 0) {
      click("Matrix");
    }
    int n = lab.locator(".matrix [data-player]").count();
    hint();
    while (!solved()) {
      int[] game = numbersIn(hint());
      lab.locator(".matrix [data-cell='" + ((game[0] - 1) * n + game[1] - 1) + "']").click();
    }
  }

  void switchToB() {
    hint();
    while (!solved()) {
      int[] cycle = numbersIn(hint());
      Arrays.stream(cycle, 0, 3)
          .forEach(
              player ->
                  lab.locator(".now .digraph [data-player='" + (player - 1) + "'] .number")
                      .click(new Locator.ClickOptions().setForce(true)));
    }
  }

  /** Without hints, from the matrix. */
  void king() {
    Matrix games = PageTestBase.drawn(lab);
    int[] players = Ints.range(games.order());
    int king = Ints.sortedBy(players, games.scores())[players.length - 1];
    click("Player " + (king + 1));
    for (int target : Ints.filter(players, player -> games.get(player, king))) {
      click(
          "Player "
              + (1
                  + Ints.filter(
                      players, between -> games.get(king, between) && games.get(between, target))[
                      0]));
    }
    submit();
  }

  /** Without hints, by insertion. */
  void path() {
    Matrix games = PageTestBase.drawn(lab);
    List<Integer> line = new ArrayList<>();
    for (int player = 0; player < games.order(); player++) {
      int place = 0;
      while (place < line.size() && games.get(line.get(place), player)) {
        place++;
      }
      lab.locator(".line-up").getByRole(AriaRole.BUTTON).nth(place).click();
      click("Player " + (player + 1));
      line.add(place, player);
    }
    submit();
  }
}
