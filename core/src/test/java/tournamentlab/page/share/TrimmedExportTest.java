package tournamentlab.page.share;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Fixtures;
import tournamentlab.figure.Figure;
import tournamentlab.figure.Picture;
import tournamentlab.figure.RankedBy;
import tournamentlab.figure.StandingsFigure;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.page.loop.FakeBrowser;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.share.model.ExportForm;
import tournamentlab.support.Names;

/** An exported figure can go without its scores and its highlights. */
class TrimmedExportTest {
  private static final String BLUE = "#1b5fc1";
  private static final String ORANGE = "#b4500a";
  private static final Pattern GREY_ARROWS = Pattern.compile("<g [^>]*#8f96a3[^>/]*><path");

  private static List<String> texts(String svg) {
    return Pattern.compile(">([^<]+)</text>")
        .matcher(svg)
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(names = {"MATRIX_SVG", "DIGRAPH_SVG"})
  void scoresAndHighlightsAreLeftOutOneWithoutTheOther(Export export) {
    // The one move is a 3-cycle with its mirror image.
    Picture picture =
        FakeBrowser.showing(
                SavedState.restore(
                    Map.of(
                        "family",
                        "skew-hankel",
                        "from",
                        "00100 10001 01010 10001 00100",
                        "to",
                        "00010 10100 10001 00101 01000",
                        "moves",
                        "fACD")))
            .picture();
    boolean matrix = export == Export.MATRIX_SVG;
    Figure whole =
        matrix ? new TournamentFigure.AsMatrix(picture) : new TournamentFigure.AsDigraph(picture);
    String full = export.write(whole);
    assertEquals(full, export.write(ExportForm.USUAL.trimmed(whole)));
    List<String> scoreTexts =
        matrix
            ? List.of("wins", "1", "2", "2", "2", "1")
            : List.of("1 win", "2 wins", "In the middle: 2 wins", "2 wins", "1 win");

    for (boolean scores : List.of(false, true)) {
      for (boolean highlights : List.of(false, true)) {
        String svg = export.write(ExportForm.USUAL.keeping(scores, highlights).trimmed(whole));
        assertEquals(
            List.of(highlights, highlights), List.of(svg.contains(BLUE), svg.contains(ORANGE)));
        assertTrue(matrix || GREY_ARROWS.matcher(svg).find() == highlights);
        assertEquals(
            texts(full).stream().sorted().toList(),
            Stream.concat(texts(svg).stream(), scores ? Stream.empty() : scoreTexts.stream())
                .sorted()
                .toList());
      }
    }
  }

  @Test
  void aFigureThatIsNotOneTournamentStaysWhole() {
    Figure standings =
        new StandingsFigure(Fixtures.matrix("010 001 100"), Names.NONE, RankedBy.WINS);
    assertSame(standings, ExportForm.USUAL.keeping(false, false).trimmed(standings));
  }
}
