package orderup.contracts;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a builder for a record, with a setter and a getter for each field. It has no method that takes all the
 * fields, because the signature of such a method would change with each new field.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
@RecordBuilder.Template(options = @RecordBuilder.Options(addStaticBuilder = false, enableWither = false))
@interface WithBuilder {}
