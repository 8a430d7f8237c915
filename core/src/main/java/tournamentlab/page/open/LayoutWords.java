package tournamentlab.page.open;

import tournamentlab.format.Layout;

/** What Open calls the parts of a layout. */
public final class LayoutWords {
  private LayoutWords() {}

  public static String of(Layout.Kind kind) {
    return switch (kind) {
      case LIST -> "List of games";
      case CROSS_TABLE -> "Cross table";
    };
  }

  public static String of(Layout.Separator separator) {
    return switch (separator) {
      case COMMA -> "commas";
      case SEMICOLON -> "semicolons";
      case TAB -> "tabs";
      case BAR -> "bars";
      case BLANKS -> "spaces";
      case ALIGNED -> "lined-up columns";
      case CHARACTERS -> "each character";
      case NOTATION -> "its own notation";
    };
  }

  public static String of(Layout.Column role, Layout.Kind kind) {
    return switch (role) {
      case SKIP -> "Skip";
      case WINNER -> "Winner";
      case LOSER -> kind == Layout.Kind.LIST ? "Loser" : "Loser's name";
      case FIRST -> "1st player";
      case SECOND -> "2nd player";
      case FIRST_SCORE -> "1st's score";
      case SECOND_SCORE -> "2nd's score";
      case FIRST_RESULT -> "1st's result";
      case SECOND_RESULT -> "2nd's result";
      case DRAW -> "Drawn?";
      case VOID -> "Void?";
      case REMARK -> "Remark";
      case COUNT -> "Times won";
      case NAME -> "Name";
      case NUMBER -> "Number";
      case GAMES -> "Games";
      case TOTAL -> "Total";
    };
  }

  public static String of(Layout.Row role, Layout.Kind kind) {
    return switch (role) {
      case RESULTS -> kind == Layout.Kind.LIST ? "Game" : "Player";
      case HEADINGS -> "Headings";
      case SKIP -> "Skip";
    };
  }

  /** A line of help that says which roles this kind of table needs. */
  public static String help(Layout.Kind kind) {
    return switch (kind) {
      case LIST ->
          "Each row is a game. Mark one column as the Winner and one as the Loser. Or mark a 1st and a 2nd player, and then the columns that say who won: their scores, a result such as W or 2–1, or the Winner.";
      case CROSS_TABLE -> "Each row is a player, with one column of Games for each opponent.";
    };
  }
}
