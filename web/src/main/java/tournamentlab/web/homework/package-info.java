/** Homework: the student's pages, the teacher's desk, and the worksheet. */
@NullMarked
package tournamentlab.web.homework;

import org.jspecify.annotations.NullMarked;
