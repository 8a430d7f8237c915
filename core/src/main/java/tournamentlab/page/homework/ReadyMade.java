package tournamentlab.page.homework;

import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentFormat;
import tournamentlab.support.Choice;

/** Assignments that follow the sections of the guide. Each has variants. */
public enum ReadyMade implements Choice {
  SCORES(
      "Scores and Landau's theorem",
      "exercise=decide&scores=1,2,2,2,3",
      "exercise=decide&scores=1,1,2,3,4",
      "exercise=decide&scores=1,1,1,2,5,5",
      "exercise=build&scores=1,1,2,3,3",
      "exercise=build&scores=1,2,2,3,3,4"),
  KINGS(
      "Kings and paths",
      "exercise=king&from=01100,00110,00011,10001,11000",
      "exercise=king&from=011010,001101,000110,100011,010001,101000",
      "exercise=path&from=00110,10001,01010,01001,10100",
      "exercise=path&from=0001100,1000111,1101010,0100011,0011001,1000100,1010010"),
  SWITCHES(
      "Switching",
      "exercise=switch&from=0110,0011,0001,1000&to=0011,1010,0001,0100",
      "exercise=switch&from=00100,10000,01010,11001,11100&to=01000,00100,10001,11100,11010",
      "exercise=switch&from=01100,00110,00011,10001,11000&to=00011,10001,11000,01100,00110"),
  MIRRORS(
      "Loops and mirrors",
      "exercise=decide&family=loopy&scores=0,1,2,5,5",
      "exercise=build&family=loopy&scores=1,2,2,3,4",
      "exercise=decide&family=hankel&scores=2,3,1,4,2,3",
      "exercise=build&family=hankel&scores=2,3,1,4,2,3",
      "exercise=switch&family=skew-hankel&from=011100,001001,000010,010000,100100,001110&to=011010,001100,000001,100000,001100,010110");

  private final String title;
  private final String tasks;

  ReadyMade(String title, String... tasks) {
    this.title = title;
    this.tasks = String.join("&task&", tasks);
  }

  @Override
  public String title() {
    return title;
  }

  public Assignment assignment() {
    return AssignmentFormat.open(
            "v=1&assignment=&variants=true&task&" + tasks.replace(",", "%20") + "&end")
        .withTitle(title);
  }
}
