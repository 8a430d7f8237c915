package tournamentlab;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.ClearErrors.resultOrClearError;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClearErrorsTest {
  private static Runnable refusing(String message) {
    return () -> {
      throw new IllegalArgumentException(message);
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Something went wrong.",
        "Bad input.",
        "Error 7.",
        "Line 3 has null.",
        "Line 3 has [I@1b6d3586.",
        "Line 3"
      })
  void aFullStopDoesNotMakeAMessageClear(String message) {
    assertThrows(AssertionError.class, () -> resultOrClearError("0 1", refusing(message)));
  }

  @Test
  void aResultIsToldFromAClearRefusal() {
    assertTrue(resultOrClearError("0 1", () -> {}));
    assertFalse(resultOrClearError("0 1", refusing("Line 3 has 2 entries where 3 are needed.")));
  }
}
