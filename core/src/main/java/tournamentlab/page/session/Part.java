package tournamentlab.page.session;

import tournamentlab.figure.FigureKind;

/** A part of the page that may be on screen. {@link Display} works out which of them are. */
public enum Part {
  /** The choice of family. */
  FAMILY,
  /** The score field. */
  SCORES,
  /** The scores as buttons that pass a win from one player to another. */
  ADJUST,
  VERDICT,
  /** The number of tournaments with the scores, which the verdict gives once it is known. */
  COUNT,
  /** The answer to "Why?", which is shown on the stage in place of the view. */
  WHY,
  /** The theorem behind the verdict, in words. */
  REASONS,
  CHART,
  REFUSAL,
  MATRIX,
  DIGRAPH,
  GALLERY,
  GRAPH,
  STANDINGS,
  STRIP,
  CYCLES,
  /** Editing, in which a click on a game reverses it. */
  EDIT,
  /** Anything that shows the path from A to B. Without it, the path need not be found. */
  PATH,
  /** Any control that goes through the steps, such as the bar with Play, a list or the strip. */
  STEPS,
  /** The sentence about the current step, and the timeline with Play. */
  PLAYER,
  /** The view's own words and lists, beside its pictures. */
  PANEL,
  /** The steps or the moves, written out in the panel. */
  LIST,
  /** Any button at all. A host that sets {@code controls="none"} gets just the pictures. */
  BUTTONS,
  /** The controls that change what is shown: the tabs, Edit games, and the choice of A and B. */
  TOOLS,
  /** Undo and Redo from the keyboard. */
  UNDO,
  /** The buttons that open the dialogs. */
  TOOLBAR,
  /** A dialog, in the place of the stage. */
  DIALOG,
  /** A tab of the Exercises dialog on which a teacher sets, hands out or marks homework. */
  DESK,
  /** The lab on the whole screen, for a projector. */
  PRESENTATION,
  /** The side column, called up during a presentation. */
  DRAWER,
  /** The link "Open in the lab". */
  LINK;

  /** The part that is this kind of figure. */
  public static Part of(FigureKind kind) {
    return switch (kind) {
      case MATRIX -> MATRIX;
      case DIGRAPH -> DIGRAPH;
      case REFUSAL -> REFUSAL;
      case CHART -> CHART;
      case GALLERY -> GALLERY;
      case GRAPH -> GRAPH;
      case STANDINGS -> STANDINGS;
      case STRIP -> STRIP;
      case CYCLES -> CYCLES;
    };
  }
}
