package tournamentlab.page.switching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.figure.CyclesFigure;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Miniature;
import tournamentlab.figure.Picture;
import tournamentlab.math.game.Board;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.switching.model.CycleRuns;
import tournamentlab.page.switching.model.DifferenceWords;
import tournamentlab.result.DifferenceCycle;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Ints;
import tournamentlab.support.Words;

/**
 * The answer to "Why no fewer?" as a figure: the cycles that a path undoes, side by side. If they
 * are many, those of one length share a picture.
 */
final class CycleSum {
  private static final int MOST_PARTS = 5;

  /** The most players that a picture of one cycle can show. */
  private static final int LONGEST_DRAWN = 40;

  private final SwitchPath path;
  private final CycleRuns runs;

  /** The cycles that share each picture, in the order of the path. */
  private final List<List<Integer>> groups = new ArrayList<>();

  /** Whether the last group holds all the lengths that got no picture of their own. */
  private final boolean overflows;

  CycleSum(SwitchPath path, CycleRuns runs) {
    this.path = path;
    this.runs = runs;
    List<DifferenceCycle> cycles = runs.cycles();
    Map<Integer, Map<DifferenceCycle.Kind, List<Integer>>> byLength = new TreeMap<>();
    for (int at = 0; at < cycles.size(); at++) {
      DifferenceCycle cycle = cycles.get(at);
      byLength
          .computeIfAbsent(
              cycles.size() <= MOST_PARTS ? at : cycle.players().size(), unused -> new TreeMap<>())
          .computeIfAbsent(cycle.kind(), unused -> new ArrayList<>())
          .add(at);
    }
    List<List<Integer>> alike =
        byLength.values().stream().flatMap(byKind -> byKind.values().stream()).toList();
    for (List<Integer> group : alike) {
      if (groups.size() < MOST_PARTS) {
        groups.add(group);
      } else {
        groups.get(MOST_PARTS - 1).addAll(group);
      }
    }
    groups.forEach(Collections::sort);
    this.overflows = alike.size() > MOST_PARTS;
  }

  SwitchPath path() {
    return path;
  }

  /**
   * The figure after this many moves, with the move that the narration is about. Without one, and
   * before any move, every cycle is in colour.
   */
  CyclesFigure figure(Tournaments tournaments, int step, @Nullable SwitchNarration told) {
    int current = told == null ? -1 : runs.cycleOf(told.made() ? step - 1 : step);
    List<CyclesFigure.Tile> parts = new ArrayList<>();
    for (List<Integer> group : groups) {
      int undone = (int) group.stream().filter(cycle -> runs.firstMove(cycle + 1) <= step).count();
      int cycle = group.contains(current) ? current : group.get(Math.min(undone, group.size() - 1));
      CycleRun run = run(cycle, tournaments.order());
      int made = Math.max(0, Math.min(step, runs.firstMove(cycle + 1)) - runs.firstMove(cycle));
      Picture picture =
          told != null && cycle == current
              ? told.on(run.picture(tournaments, made, told.asDrawn(tournaments.order())))
              : run.picture(tournaments, made, null);
      int[] players =
          tournaments.order() <= Miniature.LARGEST_DIGRAPH
              ? Ints.range(tournaments.order())
              : run.players();
      boolean mixed = overflows && parts.size() == MOST_PARTS - 1;
      parts.add(
          new CyclesFigure.Tile(
              players.length > LONGEST_DRAWN
                  ? null
                  : step == 0 && told == null
                      ? coloured(picture, runs.cycles().get(cycle), run)
                      : picture,
              Ints.asList(players),
              (undone == group.size() ? "✓ " : "") + moves(group, mixed),
              (mixed
                      ? Words.count(group.size(), "other cycle")
                      : CycleWords.kind(runs.cycles().get(cycle), group.size()))
                  + (undone == 0 || undone == group.size()
                      ? ""
                      : "; " + Words.number(undone) + " undone"),
              cycle == current));
    }
    return new CyclesFigure(whole(tournaments, step), parts);
  }

  /** What the next move does to its cycle. */
  String effect(int step, int n) {
    int cycle = runs.cycleOf(step);
    return run(cycle, n)
        .effect(
            step - runs.firstMove(cycle),
            runs.cycles().get(cycle).kind() == DifferenceCycle.Kind.OWN_MIRROR);
  }

  private CycleRun run(int cycle, int n) {
    return new CycleRun(path.moves().subList(runs.firstMove(cycle), runs.firstMove(cycle + 1)), n);
  }

  private String moves(List<Integer> group, boolean mixed) {
    int total =
        group.stream().mapToInt(cycle -> runs.firstMove(cycle + 1) - runs.firstMove(cycle)).sum();
    return mixed || group.size() == 1
        ? Words.count(total, "move")
        : Words.number(group.size()) + " × " + Words.count((double) total / group.size(), "move");
  }

  private static Picture coloured(Picture picture, DifferenceCycle cycle, CycleRun run) {
    int n = picture.order();
    Highlight rest =
        cycle.kind() == DifferenceCycle.Kind.MIRRORED ? Highlight.MIRROR : Highlight.MAIN;
    return picture.highlighting(
        highlights -> {
          for (int cell : run.games()) {
            highlights.cell(cell, rest).players(rest, cell / n, cell % n);
          }
          highlights.chain(
              Ints.toArray(cycle.players()),
              cycle.kind() != DifferenceCycle.Kind.LOOP_CHAIN,
              Highlight.MAIN);
        });
  }

  /**
   * All the games that differ from B at this step. Those of A that have been undone are there too,
   * settled.
   */
  private static CyclesFigure.Tile whole(Tournaments tournaments, int step) {
    Matrix from = tournaments.from();
    Matrix to = Objects.requireNonNull(tournaments.to());
    Matrix now = step == 0 ? from : tournaments.onScreen();
    int n = tournaments.order();
    Picture picture =
        n > Picture.LARGEST_DRAWN
            ? null
            : Picture.of(
                    tournaments.family(),
                    Board.matrix(n, (i, j) -> now.get(i, j) && !(from.get(i, j) && to.get(i, j))),
                    tournaments.names())
                .comparedWith(to);
    return new CyclesFigure.Tile(
        picture,
        Ints.asList(Ints.range(n)),
        DifferenceWords.differences(now, to, step == 0 ? "" : "still "),
        step == 0 ? "between A and B" : "from B",
        false);
  }
}
