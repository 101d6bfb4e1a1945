/** The commands that bring files in and take them out. */
@NullMarked
package orderup.app.files;

import org.jspecify.annotations.NullMarked;
