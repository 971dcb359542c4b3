package proofplay.service.http;

import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.util.List;
import java.util.Set;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;

/** What the OpenAPI description needs beyond the controllers' signatures, for a generator to make a working client of it. */
@Configuration(proxyBeanMethods = false)
class ApiDescription {
    private static final String JSON = "application/json";

    @Bean
    OpenAPI api() {
        ApiResponse problem = new ApiResponse()
                .description("A refusal. Its detail names the cause.")
                .content(content(
                        "application/problem+json",
                        typed("object")
                                .addProperty("status", typed("integer"))
                                .addProperty("title", typed("string"))
                                .addProperty("detail", typed("string"))));
        return new OpenAPI()
                .info(new Info().title("Proofplay").version("1"))
                .addServersItem(new Server().url("/"))
                .addSecurityItem(new SecurityRequirement().addList("token"))
                .components(new Components()
                        .addSecuritySchemes(
                                "token",
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("bearer"))
                        .addResponses("Problem", problem));
    }

    /** A generated client has a class for each tag, which is the feature's name, and a method named as the controller's. */
    @Bean
    OperationCustomizer describedRoutes() {
        return (operation, route) -> {
            operation.setTags(List.of(StringUtils.unqualify(route.getBeanType().getPackageName())));
            FileBody file = route.getMethodAnnotation(FileBody.class);
            if (file != null) {
                Content content = content(
                        file.value(),
                        file.value().equals(JSON)
                                ? typed("object")
                                : typed("string").format("binary"));
                if (route.hasMethodAnnotation(GetMapping.class)) {
                    operation
                            .getResponses()
                            .addApiResponse(
                                    "200", new ApiResponse().description("OK").content(content));
                } else {
                    operation.setRequestBody(new RequestBody().content(content));
                }
            }
            operation.getResponses().addApiResponse("default", new ApiResponse().$ref("Problem"));
            return operation;
        };
    }

    /** Several of the wire's records hold one named Edit, and schemas of one name would overwrite each other. */
    @Bean
    ModelConverter distinctEdits() {
        return (type, context, chain) -> {
            if (type.getType() instanceof Class<?> record
                    && record.getSimpleName().equals("Edit")
                    && record.getEnclosingClass() != null) {
                type.setName(record.getEnclosingClass().getSimpleName() + "Edit");
            }
            return chain.next().resolve(type, context, chain);
        };
    }

    private static Content content(String mediaType, Schema<?> schema) {
        return new Content().addMediaType(mediaType, new MediaType().schema(schema));
    }

    private static Schema<?> typed(String type) {
        Schema<?> schema = new JsonSchema();
        schema.setTypes(Set.of(type));
        return schema;
    }
}
