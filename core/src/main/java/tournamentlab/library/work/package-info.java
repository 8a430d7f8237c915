/** Long jobs as messages, so that a worker and the main thread can run the same code. */
@NullMarked
package tournamentlab.library.work;

import org.jspecify.annotations.NullMarked;
