/** Reads tables as people save them: any common encoding and separator, or a workbook. */
@NullMarked
package orderup.platform.files;

import org.jspecify.annotations.NullMarked;
