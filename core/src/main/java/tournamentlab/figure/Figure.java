package tournamentlab.figure;

/**
 * An immutable description of something to draw, such as a matrix, a chart or a table. The lab, a
 * presentation, an embedded element, print and Export all draw figures, so whatever is on screen
 * can be presented, embedded and exported. Creating a figure costs little; the work is in drawing
 * it.
 */
public sealed interface Figure
    permits TournamentFigure,
        RefusalFigure,
        ChartFigure,
        GalleryFigure,
        SwitchGraphFigure,
        StandingsFigure,
        StripFigure,
        CyclesFigure {
  FigureKind kind();

  /** What it shows, for those who cannot see it. */
  String title();

  /** The whole figure as one SVG element, for a file. Throws if it is too large to draw. */
  Node draw();

  /** Calls the method for this kind of figure. */
  <T> T paintedBy(Painter<T> painter);

  /**
   * A visitor with a method for each kind of figure. A new kind needs a new method, so the project
   * does not compile until the page can show that kind.
   */
  interface Painter<T> {
    T tournament(TournamentFigure figure);

    T refusal(RefusalFigure figure);

    T chart(ChartFigure figure);

    T gallery(GalleryFigure figure);

    T graph(SwitchGraphFigure figure);

    T standings(StandingsFigure figure);

    T strip(StripFigure figure);

    T cycles(CyclesFigure figure);
  }
}
