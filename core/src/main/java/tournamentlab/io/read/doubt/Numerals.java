package tournamentlab.io.read.doubt;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tournamentlab.io.read.layout.Sheet;
import tournamentlab.io.read.table.Cell;
import tournamentlab.support.Text;

/** Numbers that have two meanings. */
final class Numerals {
  private Numerals() {}

  /** Whether a number such as 1,200 or 1.200 may have its thousands marked, and be no decimal. */
  private static boolean mayBeThousands(String text) {
    int mark = text.length() - 4;
    return mark >= 1
        && mark <= 3
        && (text.charAt(mark) == ',' || text.charAt(mark) == '.')
        && text.charAt(0) != '0'
        && Text.isDigits(text.substring(0, mark) + text.substring(mark + 1));
  }

  /**
   * The table's first number that may be in thousands, or nothing. Whether it is in a column that
   * matters is found by trying.
   */
  static List<String> withThousands(Sheet sheet) {
    return IntStream.range(0, sheet.table.distinctTexts())
        .mapToObj(sheet.table::textOf)
        .filter(Numerals::mayBeThousands)
        .limit(1)
        .toList();
  }

  static String asThousands(String text) {
    return mayBeThousands(text) ? text.replace(",", "").replace(".", "") : text;
  }

  /** A number without the brackets round it, as in "Ash (21)". */
  static String unbracketed(String text) {
    boolean bracketed =
        text.length() > 2
            && "([".indexOf(text.charAt(0)) >= 0
            && ")]".indexOf(text.charAt(text.length() - 1)) >= 0;
    return bracketed && Cell.of(text.substring(1, text.length() - 1)).isResult()
        ? text.substring(1, text.length() - 1)
        : text;
  }

  /** Whether these scores could all be times of day such as 18:30, or dates such as 03-14. */
  static boolean areTimesOrDates(List<String> scores) {
    return !scores.isEmpty()
        && (scores.stream().allMatch(Numerals::isTime)
            || (scores.stream().allMatch(score -> score.length() == 5 && score.charAt(2) == '-')
                && scores.stream()
                    .anyMatch(score -> score.charAt(0) == '0' || score.charAt(3) == '0')));
  }

  private static boolean isTime(String text) {
    int colon = text.length() - 3;
    return (colon == 1 || colon == 2)
        && text.charAt(colon) == ':'
        && Text.number(text.substring(0, colon)) < 24
        && Text.number(text.substring(colon + 1)) < 60;
  }

  /** Whether a text can only be a date, such as 2026-03-14 or 14/3/26. */
  static boolean isDate(String text) {
    return Text.madeOf(text, "0123456789-/.:T Z")
        && Stream.of('-', '/', '.')
            .anyMatch(
                mark -> text.indexOf(mark) > 0 && text.indexOf(mark, text.indexOf(mark) + 2) > 0);
  }
}
