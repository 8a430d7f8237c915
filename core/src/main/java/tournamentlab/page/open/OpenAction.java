package tournamentlab.page.open;

import java.util.ArrayList;
import java.util.Arrays;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.io.read.syntax.Decoder;
import tournamentlab.math.game.Transforms;
import tournamentlab.math.switching.Ends;
import tournamentlab.operation.Input;
import tournamentlab.operation.ReadMatrix;
import tournamentlab.page.open.model.OpenForm;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.Dialogs;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.End;
import tournamentlab.page.state.Origin;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.support.Names;

/**
 * The actions of the Open dialog. The page's state does not change until the user accepts what was
 * read.
 */
public sealed interface OpenAction extends Action {
  /** Changes the text or an option. */
  record EditOpenForm(OpenForm form) implements OpenAction {
    @Override
    public Session applyTo(Session session) {
      return session.withDialogs(session.dialogs().withOpenForm(form)).withNotice("");
    }
  }

  /** A chosen or dropped file. A saved state or an exported path is opened at once. */
  record TakeFile(String name, byte[] bytes) implements OpenAction {
    @Override
    public Session applyTo(Session session) {
      String head = Decoder.head(bytes);

      if (SavedState.isNamedIn(head)) {
        return new OpenSavedState(Decoder.decode(bytes, new ArrayList<>()).finish())
            .applyTo(session);
      }
      return new EditOpenForm(session.dialogs().openForm().reading(Input.of(bytes), name))
          .applyTo(session)
          .showing(Dialog.OPEN);
    }
  }

  /** Opens the text of a state file or a path file. */
  record OpenSavedState(String json) implements OpenAction {
    @Override
    public Session applyTo(Session session) {
      return accept(session, SavedState.open(json));
    }
  }

  /** Takes the previewed tournament as A or as B. */
  record AcceptReading(End end) implements OpenAction {
    @Override
    public Session applyTo(Session session) {
      OpenForm form = session.dialogs().openForm();
      ReadMatrix question = form.question();
      ReadMatrix.Opened opened = question == null ? null : session.valueOf(question);
      OpenForm.Ready ready = opened == null ? null : form.ready(opened);
      if (ready == null) {
        return session;
      }
      PageState state = session.state();
      Matrix matrix = ready.reading().matrix();
      Names names = Names.of(ready.reading().names());
      Family family = form.familyAmong(ready.families(), state.drawnFamily());
      return accept(
          session,
          end == End.B
              ? asB(state, matrix, names)
              : asA(state, family, matrix, names)
                  .withOrigin(new Origin(family, matrix, null, ready.reading().notes())));
    }

    private static PageState asA(PageState state, Family family, Matrix matrix, Names names) {
      PageState next =
          state.subject() instanceof Tournaments tournaments
                  && tournaments.family() == family
                  && Arrays.equals(matrix.scores(), tournaments.scores())
              ? state.withTournaments(tournaments.withEnd(End.A, matrix).withNames(names))
              : state.withMember(family, matrix, names);
      return next.with(Setting.VIEW, View.FACTS);
    }

    private static PageState asB(PageState state, Matrix matrix, Names names) {
      Tournaments tournaments = state.tournaments();
      Matrix aligned = Transforms.align(matrix, names, tournaments.names());
      Ends.requireOneClass(tournaments.family(), tournaments.from(), aligned, tournaments.names());
      Origin origin = state.origin();
      return state
          .withTournaments(tournaments.withEnd(End.B, aligned))
          .with(Setting.VIEW, View.SWITCH)
          .withOrigin(origin == null ? null : origin.withSecond(aligned));
    }
  }

  private static Session accept(Session session, PageState next) {
    Dialogs dialogs = session.dialogs();
    return session
        .recordingUndo(next)
        .withDialogs(dialogs.withOpenForm(dialogs.openForm().reading(Input.of(""), "")))
        .closingDialog();
  }
}
