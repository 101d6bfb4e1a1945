package orderup.kitchen.orders.web;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import orderup.kitchen.orders.rules.Step;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Derives from {@link Step} which words the step routes match, and lists them in the OpenAPI document. */
@Component
public class StepPaths implements OperationCustomizer {
    /** A regular expression of the steps on one line. */
    public String forItem() {
        return String.join("|", words(Step::appliesToItem));
    }

    /** A regular expression of the steps on a whole order. */
    public String forOrder() {
        return String.join("|", words(Step::appliesToOrder));
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        if (route.getBeanType() == OrderRoutes.class) {
            List<Parameter> parameters = operation.getParameters();
            boolean onItem = parameters.stream()
                    .anyMatch(parameter -> parameter.getName().equals("itemId"));
            parameters.stream()
                    .filter(parameter -> parameter.getName().equals("step"))
                    .forEach(step -> step.setSchema(
                            new StringSchema()._enum(words(onItem ? Step::appliesToItem : Step::appliesToOrder))));
        }
        return operation;
    }

    private static List<String> words(Predicate<Step> which) {
        return Stream.of(Step.values()).filter(which).map(Step::word).toList();
    }
}
