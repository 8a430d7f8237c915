package tournamentlab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.array;
import static tournamentlab.Fixtures.matrix;
import static tournamentlab.Fixtures.regular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.SamplingMethod;
import tournamentlab.format.Format;
import tournamentlab.format.ReadOptions;
import tournamentlab.math.game.Transforms;

class TournamentClassTest {
  private final TournamentLab lab = new TournamentLab();

  @ParameterizedTest
  @EnumSource
  void listsExactlyTheMembersThatBruteForceFinds(Family family) {
    Map<List<Integer>, TournamentClass> classes = new HashMap<>();
    // All are made first, to show that each outlives the lab's memory of it.
    Oracle.classes(family.id(), 4)
        .keySet()
        .forEach(scores -> classes.put(scores, lab.classOf(family, array(scores))));
    Oracle.classes(family.id(), 4)
        .forEach(
            (scores, members) -> {
              TournamentClass counted = classes.get(scores);
              List<Matrix> listed = new ArrayList<>();
              for (Matrix member : counted) {
                assertEquals(BigInteger.valueOf(listed.size()), counted.indexOf(member));
                assertTrue(counted.contains(member));
                listed.add(member);
              }
              assertEquals(members.size(), counted.size().intValueExact());
              assertEquals(
                  Set.copyOf(members.stream().map(Matrix::of).toList()), Set.copyOf(listed));
              assertEquals(
                  lab.sample(family, array(scores), 5, 3, SamplingMethod.EXACT).matrices(),
                  counted.sample(5, 3));
            });
  }

  @Test
  void infeasibleScoresHaveAnEmptyClassAndStrangersHaveNoIndex() {
    TournamentClass empty = lab.classOf(Family.ORDINARY, 0, 0, 3);
    assertEquals(BigInteger.ZERO, empty.size());
    assertThrows(NoSuchElementException.class, () -> empty.iterator().next());
    assertThrows(IllegalArgumentException.class, () -> empty.member(0));
    TournamentClass cycles = lab.classOf(Family.ORDINARY, 1, 1, 1);
    for (Matrix stranger : List.of(matrix("011 001 000"), matrix("100 010 001"))) {
      assertFalse(cycles.contains(stranger));
      assertThrows(IllegalArgumentException.class, () -> cycles.indexOf(stranger));
    }
  }

  @Test
  void anyOfSeveralTournamentsInAFileCanBeChosen() {
    Matrix second = matrix("011 000 010");
    String file = "&BP_\n" + lab.write(Format.DIGRAPH6, Family.ORDINARY, second, null);
    assertEquals(second, lab.readMatrix(file, ReadOptions.DEFAULT.withIndex(1)).matrix());
  }

  @Test
  void longWorkStopsWhenItsThreadIsInterruptedAndTheLabGoesOn() throws InterruptedException {
    Matrix from = lab.construct(Family.ORDINARY, regular(1001, 500));
    Matrix to = Transforms.transpose(from);
    for (Runnable work :
        List.<Runnable>of(
            () ->
                lab.count(
                    Family.ORDINARY,
                    lab.readScores("5^2 6^2 7^2 8^2 9^2 10 11^2 12^2 13^2 14^2 15^2")),
            () -> lab.shortestPath(Family.ORDINARY, from, to),
            () -> lab.sample(Family.ORDINARY, regular(501, 250), 1, 100, SamplingMethod.WALK))) {
      CompletableFuture<Boolean> stayedInterrupted = new CompletableFuture<>();
      Thread thread =
          new Thread(
              () -> {
                try {
                  work.run();
                } catch (CancellationException stopped) {
                  stayedInterrupted.complete(Thread.currentThread().isInterrupted());
                }
              });
      thread.start();
      thread.join(20);
      thread.interrupt();
      thread.join();
      assertTrue(stayedInterrupted.getNow(false));
    }
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> lab.count(Family.ORDINARY, regular(7, 3)));
    assertTrue(Thread.interrupted());
    assertEquals(BigInteger.valueOf(2640), lab.count(Family.ORDINARY, regular(7, 3)));
  }
}
