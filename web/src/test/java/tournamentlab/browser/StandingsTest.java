package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Ranking by dominance, and a player's two-step wins. */
class StandingsTest extends PageTestBase {
  private static final String RESULTS =
      "v=1&family=ordinary&from=01100%2000110%2000011%2010001%2011000&names=Ash,Birch,Cedar,Elm,Fir&view=facts&end";
  private static final String UNEVEN =
      "v=1&family=ordinary&from=0110%200010%200001%201100&view=facts&end";

  @Test
  void dominancePartsPlayersWithEqualWinsAndALinkKeepsTheChoice() {
    visit(UNEVEN);
    click("By dominance, M + M²");
    assertEquals(
        List.of("1 Player 4 2 3 5", "2 Player 1 2 2 4", "3 Player 3 1 2 3", "4 Player 2 1 1 2"),
        find(".standings tbody tr").allInnerTexts().stream()
            .map(row -> row.replaceAll("\\s+", " ").trim())
            .toList());
    assertThat(find(".sentence"))
        .containsText("Player 4 beats players 1 and 2, who together have 3 wins.");

    click("Player 3");
    assertThat(page).hasURL(Pattern.compile("player=3"));
    page.reload();
    assertThat(find(".sentence"))
        .containsText("1 one-step win and 2 two-step wins, such as 3 → 4 → 1.");
    assertThat(find(".two-step-wins"))
        .hasText("Player 3 has these two-step wins: 3 → 4 → 1 and 3 → 4 → 2.");
    assertThat(button(find(".standings"), "Player 3")).hasAttribute("aria-pressed", "true");
  }

  @Test
  void theExportedStandingsAreRankedAsOnScreen() throws IOException {
    visit(RESULTS);
    click("By dominance, M + M²", "Export");
    assertEquals(
        List.of("\uFEFFPlace,Player,One-step wins,Two-step wins,Total", "1,Ash,2,4,6"),
        Files.readAllLines(exported("Standings", "CSV")).subList(0, 2));
  }

  @Test
  void amongTheKingsAnyPlayerCanBeTested() {
    visit(UNEVEN);
    click("Kings");
    find(".digraph [data-player='1'] .dot").click(new Locator.ClickOptions().setForce(true));
    assertThat(find(".sentence")).containsText("Player 2 is not a king. It cannot reach player 1");
    find(".digraph [data-player='2'] .dot").click(new Locator.ClickOptions().setForce(true));
    assertThat(find(".sentence")).containsText("Player 3 is a king.");
    find(".digraph [data-player='2'] .dot").click(new Locator.ClickOptions().setForce(true));
    assertThat(find(".sentence")).containsText("Players 1, 3 and 4 are kings.");
  }
}
