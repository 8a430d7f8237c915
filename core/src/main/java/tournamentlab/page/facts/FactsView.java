package tournamentlab.page.facts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.figure.RankedBy;
import tournamentlab.figure.Sentence;
import tournamentlab.figure.StandingsFigure;
import tournamentlab.math.facts.Standings;
import tournamentlab.operation.FindFacts;
import tournamentlab.operation.Rank;
import tournamentlab.page.facts.model.Fact;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Answer;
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
import tournamentlab.support.Ints;
import tournamentlab.support.Memo;

/** Facts: the standings, and the tournament with the chosen fact highlighted. */
public final class FactsView implements LabView {
  private static final int LARGEST_RANKED_AT_ONCE = 14;
  private final Memo<Picture> largeRanked = new Memo<>();
  private final Memo<FactSheet> sheet = new Memo<>();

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

  /** The facts in words; null until they have been worked out. */
  public @Nullable FactSheet sheet(Session session) {
    Tournaments tournaments = session.tournaments();
    Answer<Facts> answer = session.answerTo(facts(tournaments));
    Facts facts = answer.value();
    return facts == null
        ? null
        : sheet.get(
            () -> new FactSheet(facts, tournaments.onScreen(), tournaments.names()),
            answer.ticket(),
            tournaments.names());
  }

  /** Whether an example from the paper is being shown for its own sake, with no fact chosen. */
  private static boolean showsExample(PageState state) {
    return !Examples.titleOf(state).isEmpty()
        && state.get(Setting.FACT) == Fact.NONE
        && state.get(Setting.STANDINGS) == RankedBy.WINS
        && !state.get(Setting.EDITING);
  }

  /** Whether a click on a player lights its two-step wins. */
  public static boolean choosesPlayers(PageState state) {
    Fact fact = state.get(Setting.FACT);
    return !state.get(Setting.EDITING)
        && !ranks(state)
        && (fact == Fact.KINGS
            || (fact == Fact.NONE && state.get(Setting.STANDINGS) == RankedBy.DOMINANCE));
  }

  /** The player whose two-step wins are lit, or −1. */
  public static int chosenPlayer(PageState state) {
    int player = state.get(Setting.PLAYER) - 1;
    return choosesPlayers(state) && player < state.tournaments().order() ? player : -1;
  }

  /** The chosen player's two-step wins, written out; empty if there is no such list. */
  public static String twoStepWins(PageState state) {
    int player = chosenPlayer(state);
    return player < 0 ? "" : new TwoStepWins(state.tournaments().picture(), player).listed();
  }

  @Override
  public Picture picture(Session session) {
    PageState state = session.state();
    Picture plain = state.tournaments().picture();
    if (chosenPlayer(state) >= 0 && !session.shows(Part.EDIT)) {
      return new TwoStepWins(plain, chosenPlayer(state)).picture();
    }
    if (showsExample(state) && !state.hasCompanion()) {
      return laidOut(session, FamilyRule.of(plain).picture());
    }
    FactSheet written = sheet(session);
    return laidOut(
        session,
        written == null || session.shows(Part.EDIT)
            ? plain
            : written.lit(plain, state.get(Setting.FACT)));
  }

  @Override
  public Sentence sentence(Session session) {
    PageState state = session.state();
    Fact fact = state.get(Setting.FACT);
    if (chosenPlayer(state) >= 0) {
      TwoStepWins wins = new TwoStepWins(state.tournaments().picture(), chosenPlayer(state));
      return fact == Fact.KINGS ? wins.asKing() : wins.counted();
    }
    FactSheet written = sheet(session);
    if (written != null && fact != Fact.NONE) {
      Sentence said = written.sentence(fact);
      return choosesPlayers(state) && session.shows(Part.BUTTONS)
          ? said.because(said.reason() + " Choose a player to test it.")
          : said;
    }
    if (choosesPlayers(state) && fact == Fact.NONE) {
      return Sentence.of("If one player beats another who beats a third, that is a two-step win.")
          .because(session.shows(Part.BUTTONS) ? "Choose a player to see its two-step wins." : "");
    }
    if (ranks(state)) {
      return Sentence.of("The players stand in ranked order, and only the upsets are drawn.")
          .because("Every other game was won by the player who stands higher.");
    }
    if (state.hasCompanion()) {
      return Sentence.NONE;
    }
    if (showsExample(state)) {
      return FamilyRule.of(state.tournaments().picture()).sentence();
    }
    int[] scores = state.tournaments().scores();
    int most = Arrays.stream(scores).max().orElse(0);
    int[] leaders = Ints.filter(Ints.range(scores.length), player -> scores[player] == most);
    return Sentence.of(
            leaders.length == scores.length && leaders.length > 1
                ? "Every player has the same score, " + most + "."
                : state.tournaments().names().opening(leaders)
                    + (leaders.length == 1 ? " has" : " share")
                    + " the highest score, "
                    + most
                    + ".")
        .because(
            !session.shows(Part.PANEL)
                ? ""
                : (state.origin() == null
                            && state.tournaments().onScreen().equals(state.tournaments().from())
                        ? "This is A, where Switch starts. "
                        : "")
                    + "Choose a fact to see it in the picture.");
  }

  /** Whether the players are drawn in ranked order. Games are always edited in the usual order. */
  public static boolean ranks(PageState state) {
    return state.get(Setting.RANKED) && !state.get(Setting.EDITING);
  }

  /**
   * The given picture of the tournament on screen, with its players in ranked order if the user has
   * asked for that and the standings are known.
   */
  private Picture laidOut(Session session, Picture picture) {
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

  /**
   * The standings share the stage with the tournament, unless that is there as an example or has a
   * companion.
   */
  @Override
  public Stage stage(Session session, List<Exhibit> tournament) {
    List<Exhibit> standings =
        session.shows(Part.PANEL)
            ? Exhibit.of(
                new StandingsFigure(
                    session.tournaments().onScreen(),
                    session.tournaments().names(),
                    session.state().get(Setting.STANDINGS)))
            : List.of();
    return session.state().hasCompanion() || !Examples.titleOf(session.state()).isEmpty()
        ? new Stage(tournament, standings)
        : new Stage(Stream.concat(standings.stream(), tournament.stream()).toList(), List.of());
  }

  @Override
  public boolean offersChanges() {
    return true;
  }

  @Override
  public boolean offersToReverse(Session session) {
    return !session.state().get(Setting.RANKED);
  }

  @Override
  public boolean offersRankings() {
    return true;
  }

  @Override
  public Action nextSlide(Session session, boolean forward) {
    return new NextFact(forward);
  }

  @Override
  public PageState onPaper(PageState state) {
    return state.with(Setting.IN_FULL, true);
  }
}
