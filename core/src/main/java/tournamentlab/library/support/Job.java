package tournamentlab.library.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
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
