package tournamentlab.page.scores;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.ChartFigure;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.FigureSource;
import tournamentlab.page.state.Query;
import tournamentlab.support.Ints;
import tournamentlab.support.Memo;
import tournamentlab.support.Names;

/** The figures that explain a verdict: the players at fault, and the chart of sums. */
public final class VerdictFigures implements FigureSource {
  private final Memo<Optional<Figure>> refusal = new Memo<>();
  private final Memo<Optional<Figure>> chart = new Memo<>();

  @Override
  public @Nullable Figure figure(Session session, FigureKind kind) {
    Query query = session.state().query();
    if (kind == FigureKind.REFUSAL) {
      Names names = session.state().subject().names();
      return refusal
          .get(() -> Optional.ofNullable(Refusal.of(query, names)), query.scores(), query.family())
          .orElse(null);
    }
    return kind == FigureKind.CHART
        ? chart.get(() -> chart(query), query.scores(), query.family()).orElse(null)
        : null;
  }

  private static Optional<Figure> chart(Query query) {
    int[] scores = query.scores();
    return scores == null || Reasons.of(query.family(), scores).sums() == null
        ? Optional.empty()
        : Optional.of(new ChartFigure(query.family(), Ints.asList(scores)));
  }
}
