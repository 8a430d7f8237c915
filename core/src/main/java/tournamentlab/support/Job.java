package tournamentlab.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Long work cut into short slices, so that a worker can report progress and stop, and so that the
 * main thread can run it where workers are forbidden.
 */
public interface Job<T> {
  /** Works for some milliseconds. Returns the result when there is one, otherwise null. */
  @Nullable T advance();

  /** An estimate from 0 to 1. */
  double progress();

  /** Runs to the end, unless the thread is interrupted. */
  default T finish() {
    T result;
    do {
      Interruption.check();
      result = advance();
    } while (result == null);
    return result;
  }

  /** This job, followed by the one that is made from its result. */
  default <U> Job<U> then(Function<T, Job<U>> next) {
    Job<T> first = this;
    return new Job<>() {
      private @Nullable Job<U> second;

      @Override
      public @Nullable U advance() {
        if (second == null) {
          T result = first.advance();
          if (result == null) {
            return null;
          }
          second = next.apply(result);
        }
        return second.advance();
      }

      @Override
      public double progress() {
        return second == null ? first.progress() : second.progress();
      }
    };
  }

  /** This job with its result converted. */
  default <U> Job<U> map(Function<T, U> convert) {
    Job<T> inner = this;
    return new Job<>() {
      @Override
      public @Nullable U advance() {
        T result = inner.advance();
        return result == null ? null : convert.apply(result);
      }

      @Override
      public double progress() {
        return inner.progress();
      }
    };
  }

  /**
   * This job, except that if it refuses its input with an {@link IllegalArgumentException}, {@code
   * refused} turns the exception into the result.
   */
  default Job<T> orElse(Function<IllegalArgumentException, T> refused) {
    Job<T> inner = this;
    return new Job<>() {
      @Override
      public @Nullable T advance() {
        try {
          return inner.advance();
        } catch (IllegalArgumentException refusal) {
          return refused.apply(refusal);
        }
      }

      @Override
      public double progress() {
        return inner.progress();
      }
    };
  }

  /**
   * This job with its progress rescaled to run from {@code from} to {@code to}, for use as one
   * stage of a longer job. For example, {@code spanning(0, 0.9)} makes it the first 90%.
   */
  default Job<T> spanning(double from, double to) {
    Job<T> inner = this;
    return new Job<>() {
      @Override
      public @Nullable T advance() {
        return inner.advance();
      }

      @Override
      public double progress() {
        return from + (to - from) * inner.progress();
      }
    };
  }

  /**
   * A loop over the places from 0 to {@code end}, such as the characters of a text.
   *
   * @param cost about how many characters or cells one place stands for, which sets the size of a
   *     slice
   * @param step works at a place, and returns the next place to work at
   */
  static <T> Job<T> scan(int end, int cost, IntUnaryOperator step, Supplier<T> result) {
    int slice = 1 + 100_000 / Math.max(1, cost);
    return new Job<>() {
      private int at;

      @Override
      public @Nullable T advance() {
        int place = at;
        for (int stop = Math.min(end, at + slice); place < stop; ) {
          place = step.applyAsInt(place);
        }
        at = place;
        return at < end ? null : result.get();
      }

      @Override
      public double progress() {
        return Math.min(1, at / (end + 1.0));
      }
    };
  }

  /** As {@link #scan}, for a step at every place, such as every row of a table. */
  static <T> Job<T> forEach(int count, int cost, IntConsumer step, Supplier<T> result) {
    return scan(
        count,
        cost,
        at -> {
          step.accept(at);
          return at + 1;
        },
        result);
  }

  /** Work that fits in one slice. */
  static <T> Job<T> of(Supplier<T> work) {
    return new Job<>() {
      @Override
      public T advance() {
        return work.get();
      }

      @Override
      public double progress() {
        return 0;
      }
    };
  }

  /** The results of jobs 0 to {@code count} − 1, run in turn. */
  static <T> Job<List<T>> each(int count, IntFunction<Job<T>> jobs) {
    List<T> results = new ArrayList<>();
    return new Job<>() {
      private @Nullable Job<T> current;

      @Override
      public @Nullable List<T> advance() {
        if (results.size() < count) {
          Job<T> job = current == null ? jobs.apply(results.size()) : current;
          T result = job.advance();
          current = result == null ? job : null;
          if (result != null) {
            results.add(result);
          }
        }
        return results.size() < count ? null : results;
      }

      @Override
      public double progress() {
        return (results.size() + (current == null ? 0 : current.progress())) / Math.max(1, count);
      }
    };
  }
}
