package orderup.web.openapi;

import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.util.List;
import java.util.stream.Stream;
import orderup.contracts.Money;
import orderup.web.idempotency.IdempotencyFilter;
import orderup.web.problems.Problem;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.PropertyCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Adds to the OpenAPI document the parts that are the same for every route. */
@Configuration(proxyBeanMethods = false)
class OpenApiBeans {
    @Bean
    OpenAPI openApi() {
        return new OpenAPI()
                .info(new Info().title("Order Up").version("1"))
                .components(new Components()
                        .addSecuritySchemes(
                                "token",
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("bearer")))
                .addSecurityItem(new SecurityRequirement().addList("token"));
    }

    @Bean
    PropertyCustomizer moneyIsAString() {
        return (schema, type) -> type.getCtxAnnotations() != null
                        && Stream.of(type.getCtxAnnotations()).anyMatch(Money.class::isInstance)
                ? new StringSchema().format("decimal").example("5.95")
                : schema;
    }

    @Bean
    OpenApiCustomizer problemsAndKeys(OpenApiSchemas models) {
        return api -> {
            // The document is cached for all callers, so it must not name the address that the first caller used.
            api.setServers(List.of(new Server().url("/")));
            ModelConverters.getInstance(true).readAll(Problem.class).forEach(api.getComponents()::addSchemas);
            models.correctFields(api);
            var problem = new ApiResponse()
                    .description("A problem, as in RFC 9457")
                    .content(new Content()
                            .addMediaType(
                                    "application/problem+json",
                                    new MediaType().schema(new Schema<>().$ref("Problem"))));
            api.getPaths().values().forEach(path -> {
                path.readOperations()
                        .forEach(operation -> operation.getResponses().addApiResponse("default", problem));
                if (path.getPost() != null) {
                    path.getPost()
                            .addParametersItem(new HeaderParameter()
                                    .name(IdempotencyFilter.HEADER)
                                    .description("The same key and body give the first answer again, for seven days")
                                    .schema(new StringSchema()));
                }
            });
        };
    }
}
