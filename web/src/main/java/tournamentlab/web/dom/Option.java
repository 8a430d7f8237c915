package tournamentlab.web.dom;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.support.Choice;

/** One entry of a drop-down list or of a row of buttons. */
public record Option(String id, String title, boolean chosen, Action action) {
  public static <C extends Choice> List<Option> each(
      List<C> choices, @Nullable C current, Function<C, Action> choose) {
    return choices.stream()
        .map(
            choice ->
                new Option(
                    choice.id(), choice.title(), choice.equals(current), choose.apply(choice)))
        .toList();
  }

  /** An option for each of the given values of a setting. Choosing one sets the setting to it. */
  public static <C extends Choice> List<Option> ofSetting(
      PageState state, Setting<C> setting, C[] values) {
    return each(List.of(values), state.get(setting), value -> new Choose<>(setting, value));
  }

  public static List<Option> numbers(int first, int last, int current, IntFunction<Action> choose) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(
            number ->
                new Option(
                    Integer.toString(number),
                    Integer.toString(number),
                    number == current,
                    choose.apply(number)))
        .toList();
  }
}
