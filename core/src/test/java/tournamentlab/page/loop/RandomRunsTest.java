package tournamentlab.page.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.assertInClass;
import static tournamentlab.Fixtures.assertPath;
import static tournamentlab.Fixtures.damaged;
import static tournamentlab.Fixtures.randomMember;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.figure.Figure;
import tournamentlab.io.write.MatrixWriter;
import tournamentlab.math.game.Board;
import tournamentlab.math.switching.AvailableMoves;
import tournamentlab.page.action.CommonAction.Choose;
import tournamentlab.page.action.CommonAction.Present;
import tournamentlab.page.action.CommonAction.Redraw;
import tournamentlab.page.action.CommonAction.Undo;
import tournamentlab.page.action.CommonAction.UseScores;
import tournamentlab.page.action.DialogAction.CloseDialog;
import tournamentlab.page.action.DialogAction.ShowDialog;
import tournamentlab.page.action.EndSource;
import tournamentlab.page.action.ExampleAction.OpenExample;
import tournamentlab.page.action.ExampleAction.OpenShape;
import tournamentlab.page.action.ExerciseAction;
import tournamentlab.page.action.ExerciseAction.AnotherExercise;
import tournamentlab.page.action.ExerciseAction.AskHint;
import tournamentlab.page.action.ExerciseAction.FlipAttempt;
import tournamentlab.page.action.ExerciseAction.LeaveExercise;
import tournamentlab.page.action.ExerciseAction.MoveTowardsGoal;
import tournamentlab.page.action.ExerciseAction.PickForMove;
import tournamentlab.page.action.ExerciseAction.PickForProof;
import tournamentlab.page.action.ExerciseAction.SayFeasible;
import tournamentlab.page.action.ExerciseAction.StartExercise;
import tournamentlab.page.action.ExploreAction.DownloadMembers;
import tournamentlab.page.action.ExploreAction.GoToMember;
import tournamentlab.page.action.ExploreAction.SampleByWalk;
import tournamentlab.page.action.ExploreAction.ToggleMoveKind;
import tournamentlab.page.action.ExploreAction.UseSeed;
import tournamentlab.page.action.Export;
import tournamentlab.page.action.JobAction.CancelJob;
import tournamentlab.page.action.JobAction.RetryJob;
import tournamentlab.page.action.OpenAction.AcceptReading;
import tournamentlab.page.action.OpenAction.TakeFile;
import tournamentlab.page.action.PlayAction.JumpTo;
import tournamentlab.page.action.PlayAction.TogglePlay;
import tournamentlab.page.action.ScoresAction.PassWin;
import tournamentlab.page.action.ScoresAction.TypeScores;
import tournamentlab.page.action.ScoresAction.UseNearest;
import tournamentlab.page.action.ShareAction.TakeExport;
import tournamentlab.page.action.StageAction.BackToOpened;
import tournamentlab.page.action.StageAction.FlipGame;
import tournamentlab.page.action.StageAction.PickForGame;
import tournamentlab.page.action.StageAction.ToggleEditing;
import tournamentlab.page.action.SwitchAction.ChangeEnd;
import tournamentlab.page.action.SwitchAction.MakeMove;
import tournamentlab.page.action.SwitchAction.PickPlayer;
import tournamentlab.page.action.SwitchAction.TakeOfferedPath;
import tournamentlab.page.exercise.Exercise;
import tournamentlab.page.exercise.ExerciseKind;
import tournamentlab.page.exercise.Switch;
import tournamentlab.page.facts.ToggleRanked;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.saved.Link;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.saved.Shape;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.Effect;
import tournamentlab.page.session.Need;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Offer;
import tournamentlab.page.state.Beside;
import tournamentlab.page.state.End;
import tournamentlab.page.state.ExploreTab;
import tournamentlab.page.state.Fact;
import tournamentlab.page.state.Front;
import tournamentlab.page.state.GamesShown;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Speed;
import tournamentlab.page.state.SwitchList;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.support.Names;
import tournamentlab.support.Natural;
import tournamentlab.support.Words;

/** Long seeded runs of anything that can happen, whether or not the page offers it just then. */
class RandomRunsTest {
  private Random random;

  @SafeVarargs
  private <T> T any(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String someScores(Family family) {
    int n = random.nextInt(40) == 0 ? 41 : 1 + random.nextInt(8);
    String scores =
        Words.join(randomMember(n > 9 ? Family.ORDINARY : family, n, random).scores(), " ");
    return random.nextInt(5) == 0 && n < 9 ? damaged(scores, random).replace("^", "") : scores;
  }

  private Action someSetting() {
    return any(
        new Choose<>(Setting.VIEW, any(View.values())),
        new Choose<>(Setting.VIEW, any(View.values())),
        new Choose<>(Setting.TAB, any(ExploreTab.values())),
        new Choose<>(Setting.WHY, random.nextBoolean()),
        new Choose<>(Setting.SPEED, any(Speed.values())),
        new Choose<>(Setting.FACT, any(Fact.values())),
        new Choose<>(Setting.LIST, any(SwitchList.values())),
        new Choose<>(Setting.FIRST, Natural.of(24 * random.nextInt(3))),
        new Choose<>(Setting.VECTORS, random.nextInt(6)),
        new Choose<>(Setting.BESIDE, new Beside(any(Beside.Kind.values()), 0)),
        new ToggleMoveKind(any(MoveKind.values())),
        new Choose<>(Setting.FRONT, any(Front.values())),
        new Choose<>(Setting.GAMES, any(GamesShown.values())),
        new Choose<>(Setting.ADJUSTING, random.nextBoolean()),
        new Present(random.nextInt(4) == 0),
        new Choose<>(Setting.MERGED, random.nextBoolean()),
        new ToggleRanked(),
        new ToggleEditing(),
        new SampleByWalk());
  }

  private Action someMove(Family family, Matrix member, Function<Move, Action> make) {
    List<Move> moves =
        AvailableMoves.first(family, new Board(family.symmetry(), member), new int[0], 20);
    return moves.isEmpty() ? new AskHint() : make.apply(moves.get(random.nextInt(moves.size())));
  }

  private Action inExercise(Exercise exercise) {
    int n = exercise.scores().length;
    return any(
        new PickForProof(random.nextInt(n)),
        new SayFeasible(random.nextBoolean()),
        new ExerciseAction.PickInTournament(random.nextInt(n)),
        new ExerciseAction.ChooseGap(random.nextInt(n)),
        new FlipAttempt(random.nextInt(n), random.nextInt(n)),
        exercise instanceof Switch task
            ? someMove(task.family(), task.current(), MoveTowardsGoal::new)
            : new AskHint(),
        new PickForMove(random.nextInt(n)),
        new Undo(random.nextBoolean()),
        any(new AnotherExercise(), new LeaveExercise()));
  }

  private Action inLab(Session session) {
    Tournaments tournaments = session.tournaments();
    int n = tournaments.order();
    Family family = any(Family.values());
    String text =
        MatrixWriter.csv(
            randomMember(family, 4, random), Names.of(List.of("Ash", "é,", "<b>", "7")));
    List<Answer<?>> answers = session.jobs().answers();
    int ticket = answers.isEmpty() ? 0 : answers.get(random.nextInt(answers.size())).ticket();
    return any(
        someSetting(),
        someSetting(),
        someSetting(),
        new TypeScores(someScores(session.state().family())),
        new UseScores(family, someScores(family)),
        new UseNearest(),
        new FlipGame(random.nextInt(n), random.nextInt(n)),
        new PassWin(random.nextInt(n)),
        new Undo(false),
        new Undo(true),
        new TogglePlay(),
        new JumpTo(random.nextInt(9) - 1),
        new ChangeEnd(any(End.values()), any(EndSource.values())),
        new TakeOfferedPath(),
        new PickForGame(random.nextInt(n)),
        new PickPlayer(random.nextInt(n)),
        someMove(tournaments.family(), tournaments.onScreen(), MakeMove::new),
        new GoToMember("" + random.nextInt(30)),
        new UseSeed(any("7", "-3", "x")),
        any(
            new OpenShape(any(Shape.values())),
            new StartExercise(any(ExerciseKind.values()), random.nextBoolean()),
            new OpenExample(any(Examples.fromThePaper().toArray(Examples.Example[]::new)))),
        any(
            new ShowDialog(any(Dialog.values())),
            new CloseDialog(),
            anyExport(session),
            new DownloadMembers(any("3", "-1"))),
        new TakeFile("table.csv", text.getBytes(StandardCharsets.UTF_8)),
        new AcceptReading(any(End.values())),
        new BackToOpened(),
        any(new CancelJob(ticket), new RetryJob(ticket)));
  }

  private static void assertValid(Session session) {
    PageState state = session.state();
    Tournaments tournaments = state.tournaments();
    for (Matrix member :
        Arrays.asList(tournaments.from(), tournaments.to(), tournaments.onScreen())) {
      if (member != null) {
        assertInClass(tournaments.family(), tournaments.scores(), member);
      }
    }
    if (tournaments.path() != null) {
      assertPath(tournaments.family(), tournaments.from(), tournaments.to(), tournaments.path());
    }
    assertTrue(tournaments.step() >= 0 && tournaments.step() <= tournaments.moves().size());
    assertTrue(state.stale() || Arrays.equals(state.query().scores(), tournaments.scores()));
    assertTrue(!session.playback().playing() || session.timeline() != null);
    assertEquals(
        Set.copyOf(Needs.of(session, new Views()).stream().map(Need::operation).toList()),
        Set.copyOf(session.jobs().answers().stream().map(Answer::operation).toList()));
  }

  private static void assertLinkOpensTheSame(PageState state) {
    String link = Link.encode(state);
    PageState opened = FakeBrowser.completed(Link.open(link));
    assertEquals(SavedState.save(state), SavedState.save(opened), link);
    if (state.practice() == null) {
      Setting.ALL.forEach(setting -> assertEquals(state.get(setting), opened.get(setting), link));
      assertEquals(state.origin(), opened.origin(), link);
      assertEquals(state.tournaments().onScreen(), opened.tournaments().onScreen(), link);
      assertEquals(state.query().verdict(), opened.query().verdict(), link);
    }
  }

  /** An edit is seen by its entry in the browser's history, which Undo knows nothing of. */
  private static void assertUndoReturns(FakeBrowser browser, PageState before) {
    Session after = browser.session();
    if (after.canUndo()) {
      assertSame(before, after.undo().state());
      assertTrue(!after.undo().canRedo() || after.undo().redo().state().equals(after.state()));
    } else {
      assertNotNull(after.state().practice());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void everyStateIsValidHasALinkAndCanBeUndone(int seed) {
    random = new Random(seed);
    FakeBrowser browser = new FakeBrowser("page=lab");
    Set<Class<?>> undone = new HashSet<>();
    for (int step = 0; step < 2000; step++) {
      PageState before = browser.state();
      Action action =
          before.exercise() == null ? inLab(browser.session()) : inExercise(before.exercise());
      browser.effects.clear();
      browser.act(action);
      if (!(action instanceof Undo)
          && browser.all(Effect.WriteAddress.class).stream().anyMatch(Effect.WriteAddress::push)) {
        assertUndoReturns(browser, before);
        undone.add(action.getClass());
      }
      for (int turns = random.nextInt(4); turns > 0; turns--) {
        browser.turn();
      }
      if (random.nextInt(3) == 0) {
        browser.ringTimers();
      }
      assertValid(browser.session());
      assertLinkOpensTheSame(browser.state());
    }
    assertTrue(undone.size() >= 14, undone::toString);
  }

  private Action anyExport(Session session) {
    List<Offer> offers = Offer.all(session, new Views().stageBuilder());
    if (offers.isEmpty()) {
      return new Redraw();
    }
    Figure figure = any(offers.toArray(Offer[]::new)).figure();
    return new TakeExport(
        figure, any(Export.of(figure.kind()).toArray(Export[]::new)), random.nextBoolean());
  }
}
