package tournamentlab.page.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tournamentlab.page.homework.DeskAction.BackToDesk;
import tournamentlab.page.homework.DeskAction.ShowWorksheet;
import tournamentlab.page.homework.DeskAction.TakeAssignment;
import tournamentlab.page.homework.ReadyMade;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.StageAction.ToggleEditing;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.View;
import tournamentlab.support.Ids;

/** The mode and the visible parts, for each way in which a host or a user can set them. */
class DisplayTest {
  private static String visible(FakeBrowser browser) {
    Session session = browser.session();
    return Arrays.stream(Part.values())
        .filter(session::shows)
        .map(Ids::of)
        .collect(Collectors.joining(" ", Ids.of(session.mode()) + ": ", ""))
        .trim();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "controls=full | lab: family scores verdict count matrix digraph strip cycles path steps player panel buttons tools undo toolbar",
        "controls=player | lab: matrix digraph strip cycles path steps player panel buttons",
        "controls=none | lab: matrix digraph path",
        "controls=none,scores=0 0 3 | lab: verdict matrix digraph path",
        "show=digraph | figure: digraph buttons",
        "show=digraph player | figure: digraph path steps player buttons",
        "show=graph | figure: graph panel buttons",
        "show=chart,scores=0 0 3 | figure: verdict reasons chart buttons",
        "show=chart,scores=0 0 3,controls=none | figure: chart",
        "show=refusal | figure: verdict refusal buttons",
        "exercise=build | exercise: undo",
        "exercise=build,page=lab | exercise: undo toolbar",
        "exercise=build,show=matrix link | exercise: matrix link",
        "page=lab,state=v=1&assignment=&task&exercise=king&end | homework: undo",
        "scores=x | fault:"
      })
  void theAttributesDecideWhatIsShown(String attributes, String expected) {
    assertEquals(expected, visible(new FakeBrowser(attributes.split(",", -1))));
  }

  @Test
  void gamesCannotBeEditedInBuildOrUnderWhy() {
    FakeBrowser browser = new FakeBrowser().act(new ToggleEditing());
    assertTrue(browser.session().shows(Part.EDIT));
    assertFalse(browser.act(new Choose<>(Setting.WHY, true)).session().shows(Part.EDIT));
    assertFalse(browser.act(new Choose<>(Setting.VIEW, View.BUILD)).session().shows(Part.EDIT));
    assertTrue(browser.act(new Choose<>(Setting.VIEW, View.FACTS)).session().shows(Part.EDIT));
  }

  @Test
  void aWorksheetCoversEverythingAndGrowsAStudentAtATime() {
    FakeBrowser teacher =
        new FakeBrowser("page=lab")
            .act(new TakeAssignment(ReadyMade.KINGS::assignment), new ShowWorksheet());
    assertEquals("worksheet:", visible(teacher));
    List<Integer> drawn = new ArrayList<>();
    for (int turn = 0; turn < 5; turn++) {
      drawn.add(teacher.session().desk().worksheet().drawn());
      teacher.ringTimers();
    }
    assertEquals(List.of(1, 2, 3, 4, 4), drawn);
    assertTrue(teacher.act(new BackToDesk()).session().shows(Part.DESK));
  }

  @Test
  void showNamesOnlyTheReleasedParts() {
    assertEquals(Mode.FAULT, new FakeBrowser("show=toolbar").session().mode());
  }

  @Test
  void aStateWithMovesByHandPlaysItsPathWhereThereAreNoTools() {
    FakeBrowser browser =
        new FakeBrowser("controls=player", "state=v=1&family=ordinary&scores=1,1,1&list=hand&end");
    assertTrue(browser.sentence().text().startsWith("Next, reverse"), browser.sentence().text());
  }
}
