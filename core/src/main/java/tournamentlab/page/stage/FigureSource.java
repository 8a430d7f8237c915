package tournamentlab.page.stage;

import org.jspecify.annotations.Nullable;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.page.session.Session;

/** Something that can make some kinds of figure. */
public interface FigureSource {
  /** The figure; null if this source makes none of that kind, or none just now. */
  @Nullable Figure figure(Session session, FigureKind kind);
}
