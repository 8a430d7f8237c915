package tournamentlab.page.action;

import tournamentlab.page.session.Session;

/** Something that the reader, the host or the browser has done. */
public sealed interface Action
    permits FormAction,
        PlayAction,
        SwitchAction,
        ExploreAction,
        ExerciseAction,
        HomeworkAction,
        DeskAction,
        DialogAction,
        OpenAction,
        DeliveryAction,
        JobAction,
        HostAction {
  /**
   * The session afterwards. This changes nothing and calls no browser; it asks for effects instead.
   *
   * @throws IllegalArgumentException with a message for the reader, if it cannot be done
   */
  Session applyTo(Session session);
}
