package tournamentlab.figure;

import java.util.List;
import java.util.stream.IntStream;
import tournamentlab.family.Family;
import tournamentlab.math.existence.PartialSums;
import tournamentlab.support.Ints;

/** The sums of the lowest scores against their bounds. */
public record ChartFigure(Family family, List<Integer> scores) implements Figure {
  @Override
  public FigureKind kind() {
    return FigureKind.CHART;
  }

  @Override
  public String title() {
    return "A bar for each sum of the lowest scores, with a line at the least that it may be";
  }

  @Override
  public <T> T paintedBy(Painter<T> painter) {
    return painter.chart(this);
  }

  @Override
  public Node draw() {
    return ChartDrawing.draw(sums());
  }

  private PartialSums sums() {
    return new PartialSums(family, Ints.toArray(scores));
  }

  public String csv() {
    PartialSums sums = sums();
    StringBuilder csv = new StringBuilder("k,sum,bound\n");
    for (int k = 1; k <= sums.size(); k++) {
      csv.append(k + "," + (long) sums.sum(k) + "," + (long) sums.bound(k) + "\n");
    }
    return csv.toString();
  }

  /** How to read the chart, and what it shows of these scores. */
  public Sentence sentence() {
    PartialSums sums = sums();
    boolean fails = IntStream.rangeClosed(1, sums.size()).anyMatch(sums::fails);
    return (fails
            ? Sentence.of("The scores fail the test at ")
                .plus("each red bar", Highlight.FAULT)
                .plus(".")
            : Sentence.of("Every bar reaches its line, and the last one ")
                .plus("ends exactly on it", Highlight.MAIN)
                .plus("."))
        .because(
            "Bar k adds up the k lowest scores. Its line marks the fewest wins that those players could have.");
  }
}
