/** The commands {@code import}, {@code export} and {@code menu}, which upload and download files. */
@NullMarked
package orderup.app.files;

import org.jspecify.annotations.NullMarked;
