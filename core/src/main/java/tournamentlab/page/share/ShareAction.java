package tournamentlab.page.share;

import tournamentlab.figure.Figure;
import tournamentlab.io.json.Json;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Delivery;
import tournamentlab.page.session.DeliveryStatus;
import tournamentlab.page.session.Session;
import tournamentlab.page.share.model.ExportForm;
import tournamentlab.page.share.model.ShareForm;

/** The Share and Export dialogs. */
public sealed interface ShareAction extends Action {

  /** Changes a choice in Share. */
  record EditShare(ShareForm form) implements ShareAction {
    @Override
    public Session applyTo(Session session) {
      return session.withDialogs(session.dialogs().withShareForm(form));
    }
  }

  /** The preview in Share has this height. */
  record PreviewMeasured(int height) implements ShareAction {
    @Override
    public Session applyTo(Session session) {
      return new EditShare(session.dialogs().shareForm().withHeight(height)).applyTo(session);
    }
  }

  /** Downloads what Share hands out, as a file. */
  record SaveState() implements ShareAction {
    @Override
    public Session applyTo(Session session) {
      return new Delivery(false, "tournament-lab.json")
          .now(
              session,
              Json.write(SavedState.save(session.dialogs().shareForm().shared(session.state()))));
    }
  }

  /** Changes a choice in Export. */
  record EditExport(ExportForm form) implements ShareAction {
    @Override
    public Session applyTo(Session session) {
      return session
          .withDialogs(session.dialogs().withExportForm(form))
          .withDelivery(DeliveryStatus.NONE);
    }
  }

  /** Copies or downloads a figure, in one of the formats of its kind. */
  record TakeExport(Figure figure, Export export, boolean copy) implements ShareAction {
    @Override
    public Session applyTo(Session session) {
      return export.take(session, figure, copy);
    }
  }
}
