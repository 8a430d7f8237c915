package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tournamentlab.page.state.View;

/**
 * Whatever the settings ask for, a subject without tournaments is drawn without reaching for any.
 */
class SubjectsTest extends PageTestBase {
  private static final String ALL_ON =
      "&from=010,001,100&beside=transpose&editing=true&adjusting=true&argument=true&listed=true"
          + "&list=hand&through=1&ranked=true&standings=dominance&player=1&opened=A&example=Example%202";

  @ParameterizedTest
  @CsvSource({"'0,0,3', No ordinary tournament", "1%20oops, is not a number"})
  void everyViewAndDialogStandsScoresThatCannotBeDrawn(String scores, String verdict) {
    for (String more : List.of("", "&tab=vectors", "&tab=graph&why=true")) {
      visit("v=1&family=ordinary&scores=" + scores + ALL_ON + more + "&end");
      for (View view : View.values()) {
        click(view.title());
        assertThat(button(find(".tabs").first(), view.title()))
            .hasAttribute("aria-pressed", "true");
        assertThat(verdict()).containsText(verdict);
      }
      for (String dialog : List.of("Open", "Share", "Export", "Examples", "Exercises")) {
        click(dialog);
        assertThat(find(".dialog h2").first()).hasText(dialog);
      }
      click("Present");
      page.keyboard().press("PageDown");
      assertThat(find(".slide-head")).isVisible();
    }
  }

  @Test
  void anExerciseFromALinkIsLeftForItsScoresAlone() {
    visit("v=1&family=ordinary&exercise=decide&scores=0,0,3&names=Ash,Elm,Fir");
    click("Leave the exercise");
    assertThat(find(".stage")).containsText("Ash and Elm");
    scores().fill("1 oops");
    assertThat(verdict()).containsText("is not a number");
    assertThat(find(".pictures")).hasCount(0);
    scores().fill("1 1 1");
    assertThat(find(".digraph").first()).containsText("Ash");
  }
}
