package tournamentlab.page.stage;

import java.util.List;
import java.util.stream.Stream;
import tournamentlab.figure.FigureKind;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Tournaments;

/**
 * What has the stage when the chosen view cannot show the subject. It shows why the scores are
 * refused, and says nothing else, since words about an earlier tournament could be mistaken for an
 * answer to these scores.
 */
final class StandIn implements LabView {
  private final FigureSource verdictFigures;

  StandIn(FigureSource verdictFigures) {
    this.verdictFigures = verdictFigures;
  }

  @Override
  public Stage stage(Session session, List<Exhibit> tournament) {
    List<Exhibit> refusal = Exhibit.of(verdictFigures.figure(session, FigureKind.REFUSAL));
    if (session.mode() == Mode.FIGURE) {
      boolean wanted = Stream.of(Part.REFUSAL, Part.MATRIX, Part.DIGRAPH).anyMatch(session::shows);
      return new Stage(wanted ? refusal : List.of(), List.of());
    }
    // While the text is not a vector at all, the lab keeps the latest tournament, dimmed.
    Tournaments latest = session.state().subject().latest();
    return new Stage(
        refusal.isEmpty() && session.shows(Part.SCORES) && latest != null
            ? List.of(
                new Exhibit(Exhibit.Role.EARLIER, StageBuilder.bothWays(session, latest.picture())))
            : refusal,
        List.of());
  }
}
