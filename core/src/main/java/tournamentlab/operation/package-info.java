/**
 * The long operations. Each is one record that checks its input, names the job that answers it, and
 * can cross to a worker. The Java library, the script interface and the page all run these.
 */
@NullMarked
package tournamentlab.operation;

import org.jspecify.annotations.NullMarked;
