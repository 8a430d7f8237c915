/**
 * The operations that may take a long time. Each is a record that checks its input, creates the job
 * that answers it, and can be sent to a worker. The Java library, the script interface and the page
 * all run these same operations.
 */
@NullMarked
package tournamentlab.operation;

import org.jspecify.annotations.NullMarked;
