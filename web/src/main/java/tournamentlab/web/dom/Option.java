package tournamentlab.web.dom;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.Choice;
import tournamentlab.library.support.FixedList;
import tournamentlab.page.action.Action;
import tournamentlab.page.action.FormAction.Choose;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;

/** One entry of a drop-down list or of a row of buttons. */
public record Option(String id, String title, boolean chosen, Action action) {
  public static <C extends Choice> List<Option> each(
      List<C> choices, @Nullable C current, Function<C, Action> choose) {
    return FixedList.map(
        choices,
        choice ->
            new Option(choice.id(), choice.title(), choice.equals(current), choose.apply(choice)));
  }

  /** The values of a setting. */
  public static <C extends Choice> List<Option> ofSetting(
      PageState state, Setting<C> setting, C[] values) {
    return each(Arrays.asList(values), state.get(setting), value -> new Choose<>(setting, value));
  }

  public static List<Option> numbers(int first, int last, int current, IntFunction<Action> choose) {
    return FixedList.computed(
        last - first + 1,
        i ->
            new Option(
                Integer.toString(first + i),
                Integer.toString(first + i),
                first + i == current,
                choose.apply(first + i)));
  }
}
