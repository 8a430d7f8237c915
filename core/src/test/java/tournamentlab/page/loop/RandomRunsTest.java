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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tournamentlab.Sweep;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.figure.Figure;
import tournamentlab.figure.Picture;
import tournamentlab.io.write.MatrixWriter;
import tournamentlab.math.game.Board;
import tournamentlab.math.switching.AvailableMoves;
import tournamentlab.page.examples.ExampleAction.OpenExample;
import tournamentlab.page.examples.ExampleAction.OpenShape;
import tournamentlab.page.examples.Shape;
import tournamentlab.page.exercise.ExerciseAction;
import tournamentlab.page.exercise.ExerciseAction.AnotherExercise;
import tournamentlab.page.exercise.ExerciseAction.AskHint;
import tournamentlab.page.exercise.ExerciseAction.FlipAttempt;
import tournamentlab.page.exercise.ExerciseAction.LeaveExercise;
import tournamentlab.page.exercise.ExerciseAction.MoveTowardsGoal;
import tournamentlab.page.exercise.ExerciseAction.PickForMove;
import tournamentlab.page.exercise.ExerciseAction.PickForProof;
import tournamentlab.page.exercise.ExerciseAction.SayFeasible;
import tournamentlab.page.exercise.ExerciseAction.StartExercise;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.explore.ExploreAction.DownloadMembers;
import tournamentlab.page.explore.ExploreAction.GoToMember;
import tournamentlab.page.explore.ExploreAction.SampleByWalk;
import tournamentlab.page.explore.ExploreAction.ToggleMoveKind;
import tournamentlab.page.explore.ExploreAction.UseSeed;
import tournamentlab.page.explore.model.ExploreTab;
import tournamentlab.page.facts.FactsView;
import tournamentlab.page.facts.ToggleRanked;
import tournamentlab.page.facts.model.Fact;
import tournamentlab.page.open.OpenAction.AcceptReading;
import tournamentlab.page.open.OpenAction.TakeFile;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.saved.Link;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.scores.ScoresAction.ChooseFamily;
import tournamentlab.page.scores.ScoresAction.PassWin;
import tournamentlab.page.scores.ScoresAction.TypeScores;
import tournamentlab.page.scores.ScoresAction.UseNearest;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.CommonAction.AndShowStage;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.CommonAction.Present;
import tournamentlab.page.session.CommonAction.Redraw;
import tournamentlab.page.session.CommonAction.Undo;
import tournamentlab.page.session.CommonAction.UseScores;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.DialogAction.CloseDialog;
import tournamentlab.page.session.DialogAction.ShowDialog;
import tournamentlab.page.session.JobAction.CancelJob;
import tournamentlab.page.session.JobAction.RetryJob;
import tournamentlab.page.session.Need;
import tournamentlab.page.session.Session;
import tournamentlab.page.share.Export;
import tournamentlab.page.share.Offer;
import tournamentlab.page.share.ShareAction.EditExport;
import tournamentlab.page.share.ShareAction.TakeExport;
import tournamentlab.page.share.model.ExportForm;
import tournamentlab.page.stage.PlayAction.JumpTo;
import tournamentlab.page.stage.PlayAction.StepOnce;
import tournamentlab.page.stage.PlayAction.TogglePlay;
import tournamentlab.page.stage.PlayAction.Turned;
import tournamentlab.page.stage.StageAction.BackToOpened;
import tournamentlab.page.stage.StageAction.FlipGame;
import tournamentlab.page.stage.StageAction.PickForGame;
import tournamentlab.page.stage.StageAction.ToggleEditing;
import tournamentlab.page.stage.StageAction.UseAsEnd;
import tournamentlab.page.state.Beside;
import tournamentlab.page.state.End;
import tournamentlab.page.state.Front;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Speed;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.page.switching.EndSource;
import tournamentlab.page.switching.SwitchAction.ChangeEnd;
import tournamentlab.page.switching.SwitchAction.MakeMove;
import tournamentlab.page.switching.SwitchAction.PickPlayer;
import tournamentlab.page.switching.SwitchAction.ShowMoves;
import tournamentlab.page.switching.SwitchAction.TakeOfferedPath;
import tournamentlab.page.switching.model.GamesShown;
import tournamentlab.page.switching.model.SwitchList;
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
        new Choose<>(Setting.ARGUMENT, random.nextBoolean()),
        new Choose<>(Setting.LISTED, random.nextBoolean()),
        new Choose<>(Setting.IN_FULL, random.nextBoolean()),
        new ShowMoves(any(SwitchList.values()), random.nextBoolean()),
        new FactsView().nextSlide(Session.blank(), random.nextBoolean()),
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
    Tournaments tournaments = session.state().subject().latest();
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
        new StepOnce(random.nextInt(3) > 0),
        any(
            new ChooseFamily(family),
            new AndShowStage(new UseAsEnd(any(End.values()))),
            new Turned(tournaments.step(), any(-1, 1))),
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
            new EditExport(ExportForm.USUAL.keeping(random.nextBoolean(), random.nextBoolean())),
            anyExport(session),
            new DownloadMembers(any("3", "-1"))),
        new TakeFile("table.csv", text.getBytes(StandardCharsets.UTF_8)),
        new AcceptReading(any(End.values())),
        new BackToOpened(),
        any(new CancelJob(ticket), new RetryJob(ticket)));
  }

  private static void assertValid(Session session) {
    PageState state = session.state();
    Tournaments tournaments = state.subject().latest();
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
    assertTrue(
        !(state.subject() instanceof Tournaments)
            || Arrays.equals(state.query().scores(), tournaments.scores()));
    assertTrue(!session.playback().playing() || session.timeline() != null);
    assertEquals(
        Set.copyOf(Needs.of(session, new Views()).stream().map(Need::operation).toList()),
        Set.copyOf(session.jobs().answers().stream().map(Answer::operation).toList()));
  }

  /** Whatever has happened, the arrows that Switch names are in its picture. */
  private static void assertNamedArrowsAreDrawn(FakeBrowser browser) {
    PageState state = browser.state();
    if (state.view() != View.SWITCH
        || !(state.subject() instanceof Tournaments)
        || state.tournaments().names().given()) {
      return;
    }
    String text = browser.sentence().text();
    Picture picture = browser.picture();
    Pattern.compile("(?<!\\d)(?=(\\d+) → (\\d+))")
        .matcher(text)
        .results()
        .forEach(
            arrow ->
                assertTrue(
                    picture.shows(
                        Integer.parseInt(arrow.group(1)) - 1, Integer.parseInt(arrow.group(2)) - 1),
                    text));
  }

  private static void assertLinkOpensTheSame(PageState state) {
    String link = Link.encode(state);
    PageState opened = FakeBrowser.completed(Link.open(link));
    assertEquals(SavedState.save(state), SavedState.save(opened), link);
    if (state.practice() == null) {
      Setting.ALL.forEach(setting -> assertEquals(state.get(setting), opened.get(setting), link));
      assertEquals(state.origin(), opened.origin(), link);
      assertEquals(state.subject().latest().onScreen(), opened.subject().latest().onScreen(), link);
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

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Sweep.WHOLE ? 4 : 1);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyStateIsValidHasALinkAndCanBeUndone(int seed) {
    random = new Random(seed);
    FakeBrowser browser = new FakeBrowser("page=lab");
    Set<Class<?>> undone = new HashSet<>();
    for (int step = 0; step < 2000; step++) {
      PageState before = browser.state();
      Action action =
          before.exercise() == null ? inLab(browser.session()) : inExercise(before.exercise());
      browser.calls.clear();
      browser.act(action);
      if (!(action instanceof Undo)
          && browser.addresses().stream().anyMatch(FakeBrowser.Address::push)) {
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
      assertNamedArrowsAreDrawn(browser);
      assertLinkOpensTheSame(browser.state());
    }
    assertTrue(undone.size() >= 14, undone::toString);
  }

  private Action anyExport(Session session) {
    List<Offer> offers = Offer.all(session, new Views().stageBuilder());
    if (offers.isEmpty()) {
      return new Redraw();
    }
    Figure figure =
        session.dialogs().exportForm().trimmed(any(offers.toArray(Offer[]::new)).figure());
    return new TakeExport(
        figure, any(Export.of(figure.kind()).toArray(Export[]::new)), random.nextBoolean());
  }
}
