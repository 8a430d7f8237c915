package tournamentlab.page.session;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.host.model.Controls;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;

/**
 * What is on screen: one mode, and the parts that are visible in it. This is the only place that
 * works either out, from the host's attributes, the state and the open dialog.
 */
final class Display {
  private final Mode mode;

  /** Whether the typed scores have tournaments on the stage, to be counted or edited. */
  private final boolean hasTournaments;

  private final Set<Part> parts = EnumSet.noneOf(Part.class);

  Display(Session session) {
    mode = modeOf(session);
    hasTournaments = session.state().subject() instanceof Tournaments;
    Embedding embedding = session.embedding();
    boolean full = embedding.controls() == Controls.FULL && embedding.parts().isEmpty();
    boolean buttons = embedding.controls() != Controls.NONE;
    switch (mode) {
      case LAB -> {
        addPictures(session.state(), buttons);
        if (full) {
          addControls(session.state());
        }
      }
      case FIGURE -> addNamed(embedding.parts(), buttons);
      case EXERCISE -> {
        addAroundTask(embedding, full);
        addIf(embedding.parts().contains(Part.LINK), Part.LINK);
        // Only the stand-alone page keeps its toolbar in an exercise. In an exercise that is
        // embedded in a course page, the toolbar would lead a student to the answer.
        addIf(full && embedding.placement() == Placement.LAB, Part.TOOLBAR);
      }
      case HOMEWORK -> addAroundTask(embedding, full);
      case WORKSHEET, FAULT -> {}
    }
    Dialog dialog = session.dialogs().shown();
    addIf(shows(Part.PRESENTATION) && dialog == Dialog.MENU, Part.DRAWER);
    addIf(
        dialog != null
            && (shows(Part.TOOLBAR) || (shows(Part.PRESENTATION) && dialog == Dialog.EXAMPLES)),
        Part.DIALOG);
    addIf(
        shows(Part.DIALOG)
            && dialog == Dialog.EXERCISES
            && session.desk().tab() != Desk.Tab.PRACTISE,
        Part.DESK);
  }

  /** The mode of a session. If several modes apply, the one that is tested first wins. */
  private static Mode modeOf(Session session) {
    if (!session.embedding().fault().isEmpty()) {
      return Mode.FAULT;
    }
    if (session.homework() != null) {
      return Mode.HOMEWORK;
    }
    if (session.desk().worksheet().drawn() > 0) {
      return Mode.WORKSHEET;
    }
    if (session.state().practice() != null) {
      return Mode.EXERCISE;
    }
    return session.embedding().parts().isEmpty() ? Mode.LAB : Mode.FIGURE;
  }

  Mode mode() {
    return mode;
  }

  boolean shows(Part part) {
    return parts.contains(part);
  }

  private void addIf(boolean visible, Part... added) {
    if (visible) {
      Collections.addAll(parts, added);
    }
  }

  /** Adds the parts that the lab shows even when the host has turned off its form and tools. */
  private void addPictures(PageState state, boolean buttons) {
    Collections.addAll(parts, Part.MATRIX, Part.DIGRAPH, Part.PATH);
    addIf(buttons, Part.BUTTONS, Part.STEPS, Part.PLAYER, Part.PANEL, Part.STRIP, Part.CYCLES);
    addIf(buttons && state.get(Setting.LISTED), Part.LIST);
    addIf(!hasTournaments, Part.VERDICT);
  }

  private void addControls(PageState state) {
    Collections.addAll(parts, Part.FAMILY, Part.SCORES, Part.VERDICT, Part.TOOLS, Part.UNDO);
    addIf(hasTournaments, Part.COUNT);
    addIf(state.get(Setting.ADJUSTING), Part.ADJUST);
    addIf(state.get(Setting.WHY) && state.query().scores() != null, Part.WHY, Part.REASONS);
    addIf(
        state.get(Setting.EDITING)
            && !state.showsConstruction()
            && !shows(Part.WHY)
            && hasTournaments,
        Part.EDIT);
    parts.add(state.get(Setting.PRESENTING) ? Part.PRESENTATION : Part.TOOLBAR);
  }

  /** Adds the parts that the host has named, and the other parts that those need. */
  private void addNamed(Set<Part> named, boolean buttons) {
    parts.addAll(named);
    addIf(buttons, Part.BUTTONS);
    addIf(
        shows(Part.PLAYER) || shows(Part.PANEL) || shows(Part.STRIP) || shows(Part.CYCLES),
        Part.PATH);
    addIf(shows(Part.PANEL), Part.LIST);
    // In a figure, "Why no fewer?" is a link in the panel.
    addIf(buttons && shows(Part.PANEL), Part.CYCLES);
    addIf(buttons && shows(Part.PATH), Part.STEPS);
    addIf(buttons && shows(Part.CHART), Part.REASONS);
    // The switch graph's legend is in the panel.
    addIf(buttons && shows(Part.GRAPH), Part.PANEL);
    addIf(shows(Part.VERDICT) && hasTournaments, Part.COUNT);
    // If the scores have no tournament, the verdict is added to say why, unless the figure is a
    // refusal or a chart without buttons, which explains itself. If the scores do have a tournament
    // but the host asked for a refusal, the verdict is added to say that they do.
    boolean explainsItself = !buttons && (shows(Part.REFUSAL) || shows(Part.CHART));
    addIf(hasTournaments ? shows(Part.REFUSAL) : !explainsItself, Part.VERDICT);
  }

  /**
   * Adds the parts for an exercise or homework. A task decides its own layout, but the host may
   * name the matrix or the digraph to choose between the task's two pictures.
   */
  private void addAroundTask(Embedding embedding, boolean full) {
    addIf(embedding.parts().contains(Part.MATRIX), Part.MATRIX);
    addIf(embedding.parts().contains(Part.DIGRAPH), Part.DIGRAPH);
    addIf(full, Part.UNDO);
  }
}
