package orderup.web.openapi;

import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.web.access.AccessRule;
import orderup.web.access.Permission;
import orderup.web.access.Role;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.core.ResolvableType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.method.HandlerMethod;

/** Completes each operation in the OpenAPI document from the signature and the annotations of its method. */
@Component
class OpenApiOperations implements OperationCustomizer {
    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        String subject = route.getBeanType().getSimpleName().replaceFirst("Routes$", "");
        operation.setTags(List.of(subject));
        operation.setOperationId(StringUtils.uncapitalize(subject)
                + StringUtils.capitalize(route.getMethod().getName()));
        describeRights(operation, AccessRule.of(route.getMethod(), route.getBeanType()));

        List<Class<?>> parameters = List.of(route.getMethod().getParameterTypes());
        boolean writes = route.hasMethodAnnotation(PostMapping.class) || route.hasMethodAnnotation(PutMapping.class);
        if (writes && operation.getRequestBody() == null && parameters.contains(HttpServletRequest.class)) {
            operation.setRequestBody(new RequestBody()
                    .required(true)
                    .description("The file itself")
                    .content(bytes("application/octet-stream")));
        }
        Class<?> body = ResolvableType.forMethodReturnType(route.getMethod())
                .as(ResponseEntity.class)
                .getGeneric(0)
                .toClass();
        boolean writesItself = route.isVoid() && parameters.contains(HttpServletResponse.class);
        if ((body == byte[].class || writesItself) && !route.hasMethodAnnotation(ApiResponse.class)) {
            answersWith(operation, bytes("*/*"));
        }
        return operation;
    }

    private static void describeRights(Operation operation, AccessRule rule) {
        Permission permission = rule.permission();
        if (permission == null) {
            operation.setSecurity(List.of());
            return;
        }
        String roles = Stream.of(Role.values())
                .filter(role -> role.has(permission))
                .map(role -> role.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", ", "Roles: ", "."));
        operation.setDescription(
                operation.getDescription() == null ? roles : operation.getDescription() + "\n\n" + roles);
    }

    private static void answersWith(Operation operation, Content content) {
        operation.getResponses().forEach((status, response) -> {
            if (status.startsWith("2")) {
                response.setContent(content);
            }
        });
    }

    private static Content bytes(String mediaType) {
        return new Content().addMediaType(mediaType, new MediaType().schema(new StringSchema().format("binary")));
    }
}
