package tournamentlab.page.facts;

import java.util.List;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.figure.StandingsFigure;
import tournamentlab.math.facts.Standings;
import tournamentlab.operation.FindFacts;
import tournamentlab.operation.Rank;
import tournamentlab.page.session.Need;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Exhibit;
import tournamentlab.page.stage.LabView;
import tournamentlab.page.stage.Stage;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.result.Facts;
import tournamentlab.support.Memo;

/** Facts: the standings, and the tournament with the chosen fact highlighted. */
public final class FactsView implements LabView {
  private static final int LARGEST_RANKED_AT_ONCE = 14;
  private final Memo<Picture> largeRanked = new Memo<>();

  public static FindFacts facts(Tournaments tournaments) {
    return new FindFacts(tournaments.family(), tournaments.onScreen());
  }

  public static Rank standings(Tournaments tournaments) {
    return new Rank(tournaments.onScreen());
  }

  @Override
  public List<Need<?>> needs(Session session) {
    Tournaments tournaments = session.tournaments();
    return List.of(
        Need.toShow(facts(tournaments), tournaments.order() <= Picture.LARGEST_DRAWN),
        Need.toShow(standings(tournaments), tournaments.order() <= LARGEST_RANKED_AT_ONCE));
  }

  @Override
  public Picture picture(Session session) {
    Tournaments tournaments = session.tournaments();
    Facts facts = session.valueOf(facts(tournaments));
    return laidOut(
        session,
        facts == null
            ? tournaments.picture()
            : new FactSheet(facts, tournaments.onScreen(), tournaments.names())
                .lit(tournaments.picture(), session.state().get(Setting.FACT)));
  }

  /** Whether the players are drawn in ranked order. Games are always edited in the usual order. */
  public static boolean ranks(PageState state) {
    return state.get(Setting.RANKED) && !state.get(Setting.EDITING);
  }

  /**
   * The given picture of the tournament on screen, with its players in ranked order if the user has
   * asked for that and the standings are known.
   */
  public Picture laidOut(Session session, Picture picture) {
    Standings standings =
        ranks(session.state()) ? session.valueOf(standings(session.tournaments())) : null;
    if (standings == null) {
      return picture;
    }
    // Putting a large matrix in order is slow, so the result is cached. The cache does not notice a
    // change of highlights, so a large ranked picture is drawn without any.
    return picture.order() <= Picture.LARGEST_DRAWN
        ? picture.rankedBy(standings)
        : largeRanked
            .get(() -> picture.rankedBy(standings), standings, picture.matrix())
            .withHighlights(Highlights.none(picture.order()));
  }

  @Override
  public Stage stage(Session session, List<Exhibit> tournament) {
    return new Stage(
        tournament,
        session.shows(Part.PANEL)
            ? Exhibit.of(new StandingsFigure(tournament(session), session.tournaments().names()))
            : List.of());
  }
}
