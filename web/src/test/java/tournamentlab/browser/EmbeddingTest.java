package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.saved.Examples;

class EmbeddingTest extends HostedTestBase {

  @Test
  void theCoursePageWorksUnderItsStrictPolicyAndAsksNobodyElse() {
    openAlone();
    Set<String> requests = new TreeSet<>();
    page.onRequest(
        request -> requests.add(request.url().replace(host.address(""), "").replaceAll("#.*", "")));
    page.navigate(host.address("course.html"));
    Locator player = page.locator("#player");
    Matrix other = drawn(page.locator("#lab"));
    assertEquals("01101 00110 00011 10000 01010", drawn(page.locator("#figure")).toString());
    assertEquals(0, page.evaluate("scrollY"));
    assertEquals("BODY", page.evaluate("document.activeElement.tagName"));

    page.keyboard().press("ArrowRight");
    assertEquals(0, stepOf(player));
    button(player, "Step forward").click();
    assertEquals(1, stepOf(player));
    page.keyboard().press("Home");
    assertEquals(0, stepOf(player));
    assertEquals(other, drawn(page.locator("#lab")));
    assertEquals(host.address("course.html"), page.url());

    Locator sentence = player.locator(".sentence");
    assertThat(sentence).hasCSS("color", "rgb(29, 36, 48)");
    assertThat(sentence).hasCSS("letter-spacing", "normal");
    assertThat(find("#player .length")).hasCSS("text-align", "start");
    assertThat(player.locator(".play")).hasCSS("background-color", "rgb(23, 102, 58)");
    assertThat(page.locator("main > p").first()).hasCSS("margin-top", "22px");

    assertThat(page.frameLocator("iframe").locator(".task")).containsText("the target, B");
    find("#lab input.scores").fill("7^16");
    assertThat(find("#lab #verdict")).containsText("2,046,320,373,120");
    requests.removeIf(url -> url.startsWith("blob:"));
    assertEquals(Set.of("course.css", "course.html", "frame.html", "tournament-lab.js"), requests);
  }

  @Test
  void attributesAndTheStatePropertyAreLive() {
    embed(
        "<tournament-lab id=a scores='1 1 1'></tournament-lab><tournament-lab id=b></tournament-lab>"
            + SCRIPT);
    page.evaluate(
        "() => { window.heard = []; document.addEventListener('lab-change', e => heard.push(e.target.id + e.detail.family)); }");
    page.evaluate(
        "() => { a.setAttribute('family', 'loopy'); a.setAttribute('scores', '2 3 2 3 2'); a.setAttribute('view', 'facts'); }");
    assertThat(find("#a #verdict")).containsText("132 loopy");
    assertThat(find("#a .fact-list")).isVisible();
    page.evaluate("() => { b.state = a.state; }");
    assertEquals(drawn(page.locator("#a")), drawn(page.locator("#b")));
    assertEquals(List.of("aloopy", "bloopy"), page.evaluate("heard"));

    page.evaluate("a.setAttribute('theme', 'dark')");
    assertThat(find("#a .lab")).hasCSS("background-color", "rgb(20, 23, 28)");
    page.evaluate("a.setAttribute('controls', 'none')");
    assertThat(find("#a button")).hasCount(0);
    assertTrue(
        ((String)
                page.evaluate(
                    "() => { try { a.state = {family: 'x'}; } catch (e) { return e.message; } }"))
            .contains("Unknown family"));
  }

  @Test
  void aBadAttributeShowsAMessageUntilItIsMended() {
    for (String[] bad :
        new String[][] {
          {"family", "round"},
          {"scores", "1 two"},
          {"view", "side"},
          {"from", "01 10"},
          {"theme", "blue"},
          {"controls", "few"},
          {"exercise", "quiz"},
          {"seed", "x"},
          {"beside", "moon"},
          {"state", "v=9"}
        }) {
      embedNext("<tournament-lab id=a " + bad[0] + "='" + bad[1] + "'></tournament-lab>");
      assertThat(find("[" + bad[0] + "]#a").getByRole(AriaRole.ALERT))
          .containsText("cannot show this");
      page.evaluate("name => a.removeAttribute(name)", bad[0]);
      assertThat(find(".digraph")).isVisible();
    }
  }

  @Test
  void laysOutByItsOwnWidthAfterBeingHiddenAndMoved() {
    embed(
        "<div id=narrow style='width:340px'></div><div id=hidden hidden><tournament-lab id=a></tournament-lab></div>");
    page.evaluate("narrow.append(a)");
    assertThat(find(".digraph")).isVisible();
    assertThat(find(".matrix")).isHidden();
    page.evaluate("document.body.append(a)");
    assertThat(find(".matrix")).isVisible();
    pressInPlayer("End");
    assertTrue(find(".matrix").boundingBox().x > find(".digraph").boundingBox().x + 200);
    assertEquals(Examples.opening().tournaments().to(), drawn());
  }

  @Test
  void letsGoOfItsWorkerAndTimersWhenRemoved() {
    openAlone();
    page.clock().install();
    embed("<tournament-lab id=a scores='7^15'></tournament-lab>");
    assertThat(verdict()).containsText("24,061");
    click("Play");
    page.workers()
        .get(0)
        .waitForClose(
            () ->
                page.evaluate(
                    "() => { window.gone = a; a.remove(); window.step = gone.state.step; }"));
    page.clock().runFor(10_000);
    assertEquals(page.evaluate("step"), page.evaluate("gone.state.step"));
  }

  @Test
  void theThreeExercisesMarkThemselves() {
    embed(
        "<tournament-lab id=d exercise=decide scores='0 0 3 3'></tournament-lab><tournament-lab id=b exercise=build scores='1 1 1'></tournament-lab>"
            + "<tournament-lab id=s exercise=switch family=hankel order=6 seed=4></tournament-lab>");
    page.evaluate(
        "() => { window.results = []; document.addEventListener('lab-result', e => results.push(e.target.id + e.detail.score)); }");
    assertThat(find("#verdict, .toolbar, .tabs")).hasCount(0);

    Locator decide = page.locator("#d");
    button(decide, "Yes, there is one").click();
    assertThat(decide.locator(".feedback")).containsText("No, there is none.");
    button(decide, "Player 3, 3 wins").click();
    button(decide, "Player 4, 3 wins").click();
    button(decide, "No: these players prove it").click();
    assertThat(decide.locator(".feedback")).containsText("can have at most 5");

    // By keyboard alone: two arrows reach cell (1, 3).
    find("#b .as-matrix .picture").focus();
    for (String key : List.of("ArrowRight", "ArrowRight", "Enter")) {
      page.keyboard().press(key);
    }
    assertThat(find("#b .feedback")).containsText("Solved");

    Locator switching = page.locator("#s");
    Switch task = (Switch) Exercises.generate(ExerciseKind.SWITCH, Family.HANKEL, 6, 4);
    button(switching, "Hint").click();
    assertThat(switching.locator(".hint")).containsText("differ from B");
    for (Move move : library.shortestPath(Family.HANKEL, task.from(), task.to()).moves()) {
      Matrix next = library.apply(Family.HANKEL, task.current(), move);
      List<Move> listed = library.moves(Family.HANKEL, task.current());
      Matrix current = task.current();
      int row =
          IntStream.range(0, listed.size())
              .filter(i -> library.apply(Family.HANKEL, current, listed.get(i)).equals(next))
              .findFirst()
              .orElseThrow();
      for (int turn = 0; turn < row / 8; turn++) {
        button(switching, "Later rows").click();
      }
      switching.locator(".list [data-row='" + row + "']").click();
      task = task.make(move);
    }
    assertThat(switching.locator(".feedback")).containsText("It cannot be done in fewer");
    assertTrue(((List<?>) page.evaluate("results")).containsAll(List.of("d0", "d1", "b1", "s1")));
    button(switching, "Another one").click();
    assertThat(switching.locator(".feedback")).containsText("still differ");
  }

  /** A SPLICE host on another origin, which answers only when the test tells it to. */
  private FrameLocator frameIn(Host course, String fragment) {
    page.navigate(
        course.serve(
            "<script>messages = []; onmessage = e => messages.push(e.data);"
                + "last = subject => messages.findLast(m => m.subject == subject);"
                + "answer = (state, id) => frames[0].postMessage({subject: 'SPLICE.getState.response', message_id: id ?? last('SPLICE.getState').message_id, state}, '*');</script>"
                + "<iframe sandbox=allow-scripts width=900 height=700 src='"
                + host.address("frame.html#" + fragment)
                + "'></iframe>",
            ""));
    page.waitForFunction("last('SPLICE.getState') && last('lti.frameResize')");
    return page.frameLocator("iframe");
  }

  @Test
  void aSandboxedFrameReportsItsHeightAndScoreAndIsRestored() throws IOException {
    String exercise = "v=1&family=ordinary&exercise=decide&scores=1,1,1";
    try (Host course = new Host()) {
      Locator frame = frameIn(course, exercise).locator("body");
      assertEquals(
          List.of("subject", "height"), page.evaluate("Object.keys(last('lti.frameResize'))"));
      page.evaluate("answer(undefined)");
      Object height = page.evaluate("last('lti.frameResize').height");
      button(frame, "Yes, there is one").click();
      page.waitForFunction(
          "h => last('SPLICE.reportScoreAndState')?.score === 1 && last('lti.frameResize').height > h",
          height);
      String saved =
          (String) page.evaluate("JSON.stringify(last('SPLICE.reportScoreAndState').state)");

      frame = frameIn(course, exercise).locator("body");
      page.evaluate("answer(" + saved + ", 'another id')");
      button(frame, "Hint").click();
      assertThat(frame.locator(".feedback")).hasText("");
      page.evaluate("answer(" + saved + ")");
      assertThat(frame.locator(".feedback")).containsText("Right.");

      frame = frameIn(course, exercise.replace("1,1,1", "0,1,2")).locator("body");
      page.evaluate("answer(" + saved + ")");
      button(frame, "Hint").click();
      assertThat(frame.locator(".feedback")).hasText("");
    }
  }

  @Test
  void aSameValueOrAMendedSlipKeepsTheWorkAndReportsNothing() {
    embed("<tournament-lab id=a exercise=decide scores='1 1 1'></tournament-lab>");
    page.evaluate(
        "() => { window.results = []; a.addEventListener('lab-result', e => results.push(e.detail.score)); }");
    click("Yes, there is one");
    for (String change :
        List.of("'scores', '1 1 1'", "'theme', 'blue'", "'theme', 'dark'", "'view', 'facts'")) {
      page.evaluate("a.setAttribute(" + change + ")");
    }
    assertThat(find(".dark .feedback")).containsText("Right.");
    assertEquals(List.of(1), page.evaluate("results"));
  }

  @Test
  void keepsItsStylesInAnotherDocumentAndBack() {
    embed(
        "<tournament-lab id=a theme=dark></tournament-lab><iframe width=900 height=900></iframe>");
    page.evaluate("() => { window.lab = a; frames[0].document.body.append(a); }");
    assertThat(page.frameLocator("iframe").locator(".lab"))
        .hasCSS("background-color", "rgb(20, 23, 28)");
    button(page.frameLocator("iframe").locator("body"), "Step forward").click();
    page.evaluate("document.body.append(lab)");
    assertThat(page.locator(".lab")).hasCSS("background-color", "rgb(20, 23, 28)");
    assertEquals(1, stepOf(page.locator("tournament-lab")));
  }

  @Test
  void loadedAsAModuleItSharesAnAbsoluteLink() {
    page.navigate(
        host.serve(
            "<tournament-lab></tournament-lab><script type=module src=/lib/tournament-lab.js></script>",
            ""));
    click("Share");
    assertTrue(
        labelled("Link")
            .inputValue()
            .startsWith(host.address("").replace("courses/2026/", "lib/index.html#v=1")));
  }

  /** Puts the iframe that Share offers into a 760 px column on another origin. */
  private Locator shareInto(Host course) {
    String snippet = page.locator(".snippet textarea").last().inputValue();
    page.navigate(course.serve("<div style=width:760px>" + snippet + "</div>", ""));
    return page.frameLocator("iframe").locator("body");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exercise=decide&scores=1,1,1",
        "exercise=build",
        "exercise=switch",
        "scores=2,2,2,2,2"
      })
  void theSharedIframeIsTallEnoughAndHasTheChosenTheme(String members) throws IOException {
    try (Host course = new Host()) {
      page.navigate(host.address("index.html#v=1&family=ordinary&" + members));
      click("Share");
      labelled("Colours").selectOption("dark");
      assertThat(find(".embedded .dark")).isVisible();
      page.evaluate(
          "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
      Locator frame = shareInto(course);
      assertThat(frame.locator(".lab.dark")).isVisible();
      button(
              frame,
              members.contains("decide")
                  ? "Yes, there is one"
                  : members.contains("exercise") ? "Hint" : "Step forward")
          .click();
      assertEquals(
          List.of(0, 0),
          frame
              .locator(".lab")
              .evaluate(
                  "lab => [document.documentElement.scrollHeight - innerHeight, lab.scrollHeight - innerHeight]"));
      assertTrue(frame.locator(".stage .picture > svg").first().boundingBox().height > 200);
    }
  }

  @Test
  void theSharedIframeMayDownloadAndCopyAndAStricterOneClaimsNeither() throws IOException {
    try (Host course = new Host()) {
      page.navigate(host.address("index.html"));
      click("Share");
      labelled("Embed with").selectOption("full");
      Locator frame = shareInto(course);
      reach(frame, "Export").click();
      chooseExport(frame, "Matrix", "CSV");
      assertEquals(
          "tournament.csv",
          page.waitForDownload(() -> button(frame, "Download").click()).suggestedFilename());
      chooseExport(frame, "Matrix", "PNG");
      button(frame, "Copy").click();
      assertThat(frame.locator(".request")).hasText("Copied.");

      page.navigate(
          course.serve(
              "<iframe sandbox=allow-scripts width=900 height=900 src="
                  + host.address("frame.html")
                  + "></iframe>",
              ""));
      reach(frame, "Export").click();
      for (String[] attempt :
          new String[][] {
            {"Download", "may forbid"},
            {"Copy", "refused to copy"},
            {"Print this view", "does not allow printing"}
          }) {
        button(frame, attempt[0]).click();
        assertThat(frame.locator(".request")).containsText(attempt[1]);
      }
      errors.removeIf(error -> error.contains("sandbox") || error.contains("ermissions policy"));
    }
  }

  @Test
  void aLabFarDownALongPageWaitsButStillAnswersScripts() throws IOException {
    try (Host host = new Host()) {
      page.navigate(
          host.serve(
              "<tournament-lab scores='1 1 1' style='min-height:700px'></tournament-lab>".repeat(9)
                  + "<script src=tournament-lab.js></script>",
              ""));
      assertThat(page.locator(".lab")).hasCount(6);
      assertEquals(
          "facts",
          page.evaluate(
              """
              new Promise(done => {
                const last = document.querySelector('tournament-lab:last-of-type');
                last.addEventListener('lab-change', event => done(event.detail.view));
                last.setAttribute('view', 'facts');
              })"""));
      assertThat(page.locator(".lab")).hasCount(7);
    }
  }

  @Test
  void aFigureShowsItsPartsAndNamesAnUnknownOne() throws IOException {
    try (Host host = new Host()) {
      page.navigate(
          host.serve(
              "<tournament-lab scores='1 1 1' show='scores matrix'></tournament-lab><script src=tournament-lab.js></script>",
              ""));
      assertThat(find(".matrix")).isVisible();
      assertThat(find(".digraph")).isHidden();
      assertThat(find("button")).hasCount(0);
      scores().fill("1 one");
      assertThat(verdict()).containsText("\"one\"");
      page.evaluate("document.querySelector('tournament-lab').setAttribute('show', 'matrx')");
      assertThat(page.getByRole(AriaRole.ALERT)).containsText("matrx");
    }
  }
}
