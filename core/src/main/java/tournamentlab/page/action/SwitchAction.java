package tournamentlab.page.action;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.SamplingMethod;
import tournamentlab.math.game.Board;
import tournamentlab.math.switching.AvailableMoves;
import tournamentlab.math.switching.Moves;
import tournamentlab.operation.Construct;
import tournamentlab.operation.DrawSample;
import tournamentlab.page.exercise.Switch;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.ClassSize;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.Missing;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.End;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.SwitchList;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Ints;

/** Choosing A and B, and making moves by hand. */
public sealed interface SwitchAction extends Action {
  /** Replaces A or B. */
  record ChangeEnd(End end, EndSource source) implements SwitchAction {
    @Override
    public Session applyTo(Session before) {
      Session session = before.withDialogs(before.dialogs().withEndMenu(null));
      Tournaments tournaments = session.tournaments();
      int seed = session.state().seed() + 1;
      return switch (source) {
        case BUILT ->
            session.requesting(
                new Construct(tournaments.family(), tournaments.scoreList()),
                tournaments.order() <= Missing.LARGEST_BUILT_AT_ONCE,
                (now, member) ->
                    now.recordingUndo(
                        now.state().withTournaments(now.tournaments().withEnd(end, member))));
        case SCREEN ->
            session.recordingUndo(
                session
                    .state()
                    .withTournaments(tournaments.withEnd(end, tournaments.onScreen()))
                    .with(Setting.VIEW, View.SWITCH));
        case PASTED ->
            session
                .withDialogs(
                    session.dialogs().withOpenForm(session.dialogs().openForm().withEnd(end)))
                .showing(Dialog.OPEN);
        case SHUFFLED ->
            session.requesting(
                new DrawSample(
                    tournaments.family(), tournaments.scoreList(), seed, 1, SamplingMethod.AUTO),
                ClassSize.isSmall(tournaments),
                (now, sample) ->
                    now.recordingUndo(
                        now.state()
                            .with(Setting.SEED, seed)
                            .withTournaments(
                                now.tournaments().withEnd(end, sample.matrices().get(0)))));
      };
    }
  }

  /** Takes up the better path that was found while another was in use. */
  record TakeOfferedPath() implements SwitchAction {
    @Override
    public Session applyTo(Session session) {
      SwitchPath offer = session.tournaments().offer();
      return offer == null
          ? session
          : session.recordingUndo(
              session.state().withTournaments(session.tournaments().withPath(offer).atStep(0)));
    }
  }

  /**
   * Narrows the list of moves to those through a player, or widens it again. Picking all of a
   * move's players makes it.
   */
  record PickPlayer(int player) implements SwitchAction {
    private static final int MOST_COMPARED = 50;

    @Override
    public Session applyTo(Session session) {
      PageState state = session.state();
      Matrix member =
          state.exercise() instanceof Switch task ? task.current() : state.tournaments().onScreen();
      Family family = state.exercise() == null ? state.tournaments().family() : state.family();
      int[] through = state.through();
      // Three players who make no move are a dead end, so the next pick starts again.
      boolean deadEnd =
          through.length >= 3
              && Ints.sorted(through)[through.length - 1] < member.order()
              && AvailableMoves.first(family, new Board(family.symmetry(), member), through, 1)
                  .isEmpty();
      PageState picked =
          state.with(
              Setting.THROUGH,
              Ints.asList(deadEnd ? new int[] {player} : Ints.toggle(through, player)));
      picked = state.practice() == null ? picked.with(Setting.LIST, SwitchList.HAND) : picked;
      Move move = meant(member, family, picked.through());
      if (move == null
          || picked.through().length < through.length
          || (state.exercise() != null && !(state.exercise() instanceof Switch))) {
        return session.skippingUndo(picked);
      }
      Session made = new MakeMove(move).applyTo(session);
      return state.practice() == null
          ? made.skippingUndo(made.state().with(Setting.LIST, SwitchList.HAND))
          : made;
    }

    /**
     * The only move through these players, if they are its whole cycle or its whole mirror cycle.
     */
    private static @Nullable Move meant(Matrix member, Family family, int[] picked) {
      if (picked.length < 2 || Ints.sorted(picked)[picked.length - 1] >= member.order()) {
        return null;
      }
      Move found = null;
      for (Move move :
          AvailableMoves.first(
              family, new Board(family.symmetry(), member), picked, MOST_COMPARED)) {
        for (int[] cycle : List.of(move.players(), move.mirrorCycle(member.order()))) {
          if (Arrays.stream(cycle).filter(player -> Ints.contains(picked, player)).count()
              == picked.length) {
            if (cycle.length > picked.length) {
              // The picks may be on their way to this longer cycle.
              return null;
            }
            found = move;
          }
        }
      }
      return found;
    }
  }

  /** Makes a move in the tournament on screen, or in the exercise. */
  record MakeMove(Move move) implements SwitchAction {
    @Override
    public Session applyTo(Session session) {
      if (session.state().exercise() instanceof Switch task) {
        return ExerciseAction.worked(session, task.make(move));
      }
      Tournaments tournaments = session.tournaments();
      Tournaments moved =
          tournaments.showing(Moves.apply(tournaments.family(), tournaments.onScreen(), move));
      return session
          .recordingUndo(session.state().withTournaments(moved).without(Setting.THROUGH))
          .withPlayback(session.playback().after(move));
    }
  }
}
