package tournamentlab.io.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.matrix;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tournamentlab.TournamentLab;

class JsonTest {
  @Test
  void booleansAndNullsSurviveARoundTrip() {
    Map<String, Object> object =
        Json.parseObject("{\"a\": true, \"b\": null, \"c\": [false, null, \"true\"]}");
    assertEquals(true, object.get("a"));
    assertTrue(object.containsKey("b"));
    assertEquals(Arrays.asList(false, null, "true"), object.get("c"));
    assertEquals(object, Json.parseObject(Json.write(object)));
  }

  @Test
  void inAMatrixTheyAreWinsLossesAndEmptyCells() {
    assertEquals(
        matrix("01 00"),
        new TournamentLab()
            .readMatrix("{\"from\": null, \"matrix\": [[null, true], [false, null]]}", false)
            .matrix());
  }
}
