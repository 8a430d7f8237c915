package tournamentlab.page.homework;

import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.support.Choice;

/**
 * Assignments that follow the sections of the guide. Each has variants. The tasks have six players
 * or more, since smaller ones are too often solved by clicking at random.
 */
public enum ReadyMade implements Choice {
  SCORES(
      "Scores and Landau's theorem",
      "exercise=build&scores=3,1,4,2,3,2",
      "exercise=decide&scores=4,1,3,2,1,4",
      "exercise=decide&scores=1,5,1,2,5,1",
      "exercise=decide&scores=4,2,5,1,3,4,2",
      "exercise=decide&scores=5,1,2,6,1,5,1"),
  KINGS(
      "Kings and paths",
      "exercise=king&from=011010,001101,000110,100011,010001,101000",
      "exercise=king&from=0110100,0011010,0001101,1000110,0100011,1010001,1101000",
      "exercise=path&from=001100,100011,010100,010001,101100,101010",
      "exercise=path&from=0001100,1000111,1101010,0100011,0011001,1000100,1010010"),
  SWITCHES(
      "Switching",
      "exercise=switch&from=000101,100110,110000,001011,101001,011000&to=001100,101001,000011,011010,110001,100100",
      "exercise=switch&from=0011001,1000001,0101110,0100110,1100001,1100101,0011000&to=0111000,0000011,0100111,0110100,1100001,1001101,1001000",
      "exercise=switch&from=0011010,1010010,0001110,0100101,1100001,0001101,1110000&to=0001101,1010001,1000011,0110100,0110010,1101000,0001110"),
  MIRRORS(
      "Loops and mirrors",
      "exercise=build&family=loopy&scores=3,1,4,2,5,3",
      "exercise=decide&family=loopy&scores=6,1,3,1,6,1",
      "exercise=build&family=hankel&scores=5,2,4,3,4,3,5,2",
      "exercise=decide&family=hankel&scores=5,1,4,3,2,5,1",
      "exercise=switch&family=skew-hankel&from=00010110,10101000,10001010,01100001,10000110,01010001,00010101,01101000&to=01011000,00001101,11000001,01100100,00100110,10000011,10110000,00011010");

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
    // A link of version 1 is the short way to write the tasks down, since it needs no checksum.
    return new Assignment(
        title,
        true,
        AssignmentLink.open("v=1&assignment=&task&" + tasks.replace(",", "%20") + "&end").tasks());
  }
}
