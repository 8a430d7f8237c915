package tournamentlab.page.explore;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tournamentlab.family.MoveKind;
import tournamentlab.family.SamplingMethod;
import tournamentlab.io.json.Json;
import tournamentlab.io.write.NautyWriter;
import tournamentlab.math.counting.CountedClass;
import tournamentlab.operation.MemberAt;
import tournamentlab.operation.WriteMembers;
import tournamentlab.page.explore.model.ExploreTab;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.ClassSize;
import tournamentlab.page.session.Delivery;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Natural;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/** The actions of Explore. Numbers are passed as the text that the user typed, and checked here. */
public sealed interface ExploreAction extends Action {
  /** A class of up to this many members is downloaded whole. */
  int LARGEST_WHOLE = 1000;

  /** Shows the member with this number, counted from 1, and turns the gallery to its page. */
  record GoToMember(String number) implements ExploreAction {
    @Override
    public Session applyTo(Session session) {
      Natural size = ClassSize.of(session);
      if (size == null) {
        return session;
      }
      String digits = digits(number);
      Natural wanted =
          Text.isDigits(digits) && digits.length() <= size.toString().length()
              ? Natural.parse(digits)
              : Natural.ZERO;
      if (wanted.equals(Natural.ZERO) || wanted.compareTo(size) > 0) {
        throw CountedClass.outOfRange(size, 1);
      }
      Tournaments tournaments = session.tournaments();
      Natural index = wanted.minus(Natural.ONE);
      Natural first = index.minus(index.divide(Natural.of(ExploreJobs.pageSize(tournaments)))[1]);
      return session.requesting(
          new MemberAt(tournaments.family(), tournaments.scoreList(), index.toString()),
          ClassSize.isSmall(tournaments),
          (now, member) ->
              now.recordingUndo(
                  now.state()
                      .withTournaments(now.tournaments().showing(member))
                      .with(Setting.FIRST, first)));
    }
  }

  /** Downloads the first members of the class. */
  record DownloadMembers(String amount) implements ExploreAction {
    @Override
    public Session applyTo(Session session) {
      Tournaments tournaments = session.tournaments();
      return new Delivery(false, "class.d6")
          .after(
              session,
              new WriteMembers(
                  tournaments.family(),
                  tournaments.scoreList(),
                  Json.whole(digits(amount), "number of members")),
              false,
              text -> text);
    }
  }

  /** Downloads all the isomorphism classes, as a table. */
  record DownloadClasses() implements ExploreAction {
    @Override
    public Session applyTo(Session session) {
      return new Delivery(false, "isomorphism-classes.csv")
          .after(
              session,
              ExploreJobs.classes(session.tournaments()),
              false,
              classes ->
                  table(
                      "digraph6,members,automorphisms",
                      classes.stream()
                          .map(
                              entry ->
                                  NautyWriter.digraph6(entry.matrix())
                                      + ","
                                      + entry.members()
                                      + ","
                                      + entry.automorphisms())));
    }
  }

  /** Downloads the list of score vectors, as a table. */
  record DownloadVectors() implements ExploreAction {
    @Override
    public Session applyTo(Session session) {
      return new Delivery(false, "score-vectors.csv")
          .after(
              session,
              ExploreJobs.vectors(session.state()),
              false,
              entries ->
                  table(
                      "scores,members",
                      entries.stream()
                          .map(entry -> Words.join(entry.scores(), " ") + "," + entry.size())));
    }
  }

  /** Draws the samples from another seed. */
  record UseSeed(String seed) implements ExploreAction {
    @Override
    public Session applyTo(Session session) {
      int chosen = Json.whole(Text.trim(seed), "seed");
      return chosen == session.state().seed()
          ? session
          : session.recordingUndo(session.state().with(Setting.SEED, chosen));
    }
  }

  /**
   * Turns to the Sample tab, with samples drawn by a switch walk. This is offered when the class is
   * too large to count, and so cannot be listed.
   */
  record SampleByWalk() implements ExploreAction {
    @Override
    public Session applyTo(Session session) {
      return session.skippingUndo(
          session
              .state()
              .with(Setting.TAB, ExploreTab.SAMPLE)
              .with(Setting.METHOD, SamplingMethod.WALK));
    }
  }

  /** Turns a kind of move off in the switch graph, or on again. */
  record ToggleMoveKind(MoveKind kind) implements ExploreAction {
    @Override
    public Session applyTo(Session session) {
      List<MoveKind> off = session.state().get(Setting.OFF);
      Tournaments tournaments = session.tournaments();
      SwitchPath path = tournaments.path();
      // When a kind of move is turned on again, the path may be a detour that avoided it. So unless
      // the path is known to be shortest, drop it and let it be found again.
      boolean detour = off.contains(kind) && path != null && !path.shortest();
      PageState state =
          detour
              ? session
                  .state()
                  .withTournaments(tournaments.withEnds(tournaments.from(), tournaments.to()))
              : session.state();
      return session.skippingUndo(
          state.with(
              Setting.OFF,
              Arrays.stream(MoveKind.values())
                  .filter(each -> off.contains(each) != (each == kind))
                  .toList()));
    }
  }

  private static String digits(String typed) {
    return Text.trim(typed).replace(",", "").replace(" ", "");
  }

  private static String table(String headings, Stream<String> rows) {
    return rows.collect(Collectors.joining("\n", headings + "\n", "\n"));
  }
}
