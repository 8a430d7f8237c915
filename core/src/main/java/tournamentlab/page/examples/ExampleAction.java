package tournamentlab.page.examples;

import tournamentlab.io.json.Json;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.support.Text;

/** The Examples dialog. */
public sealed interface ExampleAction extends Action {

  /** Shows one of the examples. */
  record OpenExample(Examples.Example example) implements ExampleAction {
    @Override
    public Session applyTo(Session session) {
      return session
          .recordingUndo(
              example.state().with(Setting.PRESENTING, session.state().get(Setting.PRESENTING)))
          .closingDialog();
    }
  }

  /** Shows scores of a shape, in the chosen family and at the order that is typed in Examples. */
  record OpenShape(Shape shape) implements ExampleAction {
    @Override
    public Session applyTo(Session session) {
      PageState state = session.state();
      int seed = state.seed() + 1;
      String scores =
          shape.scores(
              state.family(),
              Json.whole(Text.trim(session.dialogs().exampleOrder()), "number of players"),
              seed);
      return session
          .recordingUndo(
              state.withPractice(null).with(Setting.SEED, seed).withInput(state.family(), scores))
          .closingDialog();
    }
  }

  /** A keystroke in the field for the number of players. */
  record TypeOrder(String typed) implements ExampleAction {
    @Override
    public Session applyTo(Session session) {
      return session.withDialogs(session.dialogs().withExampleOrder(typed));
    }
  }
}
