package dev.nuthatch.registry.openapi;

import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponse;
import static org.eclipse.microprofile.openapi.OASFactory.createSchema;
import static org.eclipse.microprofile.openapi.OASFactory.createSecurityRequirement;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.security.SecurityRequirement;
import org.jboss.jandex.IndexView;

/** Adds to each REST operation what all have in common: a tag, who may call it, its parameters' meaning and its errors. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ReferenceFilter implements OASFilter {
    private static final String REST = "/api/v1/";
    /** The last sentence of a summary says who may call it. */
    private static final Pattern ACCESS = Pattern.compile("(.*)\\. (For the admin|Needs .*token)");

    /** The first whose pattern is in the path. */
    private static final List<Map.Entry<String, String>> TAGS = List.of(
            Map.entry("/usage|/hits", "Usage"),
            Map.entry("/tokens|/audit", "Access"),
            Map.entry("/components", "Components"),
            Map.entry("/builds|/uploads|/imports", "Builds"),
            Map.entry("/versions|/diff", "Versions"),
            Map.entry("/libraries", "Libraries"),
            Map.entry("/", "Operations"));

    private static final Map<String, String> PARAMETERS = Map.of(
            "library", "The library's name",
            "version", "A release, `latest` or `preview-<branch slug>`",
            "number", "The build's number",
            "q", "Words that must all be found",
            "from", "The earlier version. Without it, the release before",
            "to", "The later version. Without it, the latest release. One of the two must be given");

    private final IndexView index;

    public ReferenceFilter(IndexView index) {
        this.index = index;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        Map<String, Method> methods = methods();
        RecordSchemas schemas = new RecordSchemas(api.getComponents());
        Map<String, PathItem> kept = new TreeMap<>();
        api.getPaths().getPathItems().forEach((path, item) -> {
            item.getOperations().forEach((verb, operation) -> {
                if (path.startsWith(REST)) {
                    complete(path, verb, operation);
                    schemas.refine(
                            operation,
                            Objects.requireNonNull(
                                    methods.get(operation.getOperationId()), path + " needs an operationId"));
                }
            });
            if (!item.getOperations().isEmpty()) {
                kept.put(path, item);
            }
        });
        api.getPaths().setPathItems(kept);
        schemas.replaceScanned();
    }

    /** By operation id. */
    private Map<String, Method> methods() {
        Class<org.eclipse.microprofile.openapi.annotations.Operation> marker =
                org.eclipse.microprofile.openapi.annotations.Operation.class;
        Map<String, Method> methods = new TreeMap<>();
        index.getAnnotations(marker).stream()
                .map(found -> found.target().asMethod().declaringClass().name().toString())
                .distinct()
                .flatMap(name -> Stream.of(load(name).getMethods()))
                .filter(method -> method.isAnnotationPresent(marker))
                .forEach(method -> methods.put(method.getAnnotation(marker).operationId(), method));
        return methods;
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, ReferenceFilter.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void complete(String path, PathItem.HttpMethod verb, Operation operation) {
        operation.setTags(TAGS.stream()
                .filter(tag -> Pattern.compile(tag.getKey()).matcher(path).find())
                .limit(1)
                .map(Map.Entry::getValue)
                .toList());
        List<SecurityRequirement> security = new ArrayList<>(List.of(
                createSecurityRequirement().addScheme("bearer"),
                createSecurityRequirement().addScheme("basic")));
        List<String> errors = new ArrayList<>(List.of("400", "default"));
        Matcher access = ACCESS.matcher(operation.getSummary());
        if (access.matches()) {
            operation.summary(access.group(1)).description(access.group(2) + ".");
            errors.addAll(List.of("401", "403"));
        } else if (verb == PathItem.HttpMethod.GET) {
            security.add(createSecurityRequirement());
        } else {
            throw new IllegalStateException("The summary of " + verb + " " + path + " must end with who may call it");
        }
        operation.setSecurity(security);
        if (path.contains("{")) {
            errors.add("404");
        }
        errors.forEach(status -> operation
                .getResponses()
                .addAPIResponse(status, createAPIResponse().ref("Error-" + status)));
        Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())
                .forEach(ReferenceFilter::describe);
    }

    /** A resource takes its numbers as text, so that it can word its own refusal. */
    private static void describe(Parameter parameter) {
        if (parameter.getDescription() == null) {
            parameter.setDescription(PARAMETERS.get(parameter.getName()));
        }
        if (parameter.getName().matches("number|id|limit")) {
            parameter.setSchema(createSchema().addType(Schema.SchemaType.INTEGER));
        }
    }
}
