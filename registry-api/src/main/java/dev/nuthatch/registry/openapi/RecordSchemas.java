package dev.nuthatch.registry.openapi;

import static java.util.Objects.requireNonNull;
import static org.eclipse.microprofile.openapi.OASFactory.createSchema;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Corrects the scanner's schemas from the records that they describe. The scanner does not know JSpecify, so it says
 * neither what is always there nor what may be null, and it numbers records of the same name in the order that it meets them.
 */
final class RecordSchemas {
    private final Components components;
    private final Map<String, Schema> named = new TreeMap<>();
    private final Map<String, Type> owners = new HashMap<>();

    RecordSchemas(Components components) {
        this.components = components;
    }

    void refine(Operation operation, Method method) {
        Type answer = stated(Stream.of(method.getAnnotationsByType(APIResponse.class))
                        .flatMap(one -> Stream.of(one.content())))
                .orElse(method.getGenericReturnType());
        operation
                .getResponses()
                .getAPIResponses()
                .values()
                .forEach(response -> refine(response.getContent(), answer, false));
        stated(Stream.ofNullable(method.getAnnotation(RequestBody.class)).flatMap(body -> Stream.of(body.content())))
                .ifPresent(type -> refine(operation.getRequestBody().getContent(), type, true));
    }

    /** Leaves only the schemas that an operation uses, under their new names. */
    void replaceScanned() {
        components.setSchemas(named);
    }

    private static Optional<Type> stated(Stream<org.eclipse.microprofile.openapi.annotations.media.Content> contents) {
        return contents.<Type>map(content -> content.schema().implementation())
                .filter(type -> type != Void.class)
                .findFirst();
    }

    private void refine(@Nullable Content content, Type type, boolean sent) {
        if (content != null && content.getMediaTypes().isEmpty()) {
            throw new IllegalStateException("The @Content of " + type + " needs a mediaType");
        } else if (content != null) {
            content.getMediaTypes().values().forEach(media -> media.setSchema(refined(media.getSchema(), type, sent)));
        }
    }

    /** @param sent whether a client sends it, and may leave out what may be null */
    private Schema refined(Schema scanned, Type type, boolean sent) {
        Class<?> raw = (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
        Type last = type instanceof ParameterizedType generic
                ? generic.getActualTypeArguments()[generic.getActualTypeArguments().length - 1]
                : Object.class;
        if (scanned.getItems() != null) {
            return createSchema().addType(Schema.SchemaType.ARRAY).items(refined(scanned.getItems(), last, sent));
        } else if (scanned.getAdditionalPropertiesSchema() != null) {
            return createSchema()
                    .addType(Schema.SchemaType.OBJECT)
                    .additionalPropertiesSchema(refined(scanned.getAdditionalPropertiesSchema(), last, sent));
        } else if (scanned.getRef() == null) {
            return scanned;
        }
        Schema target =
                requireNonNull(components.getSchemas().get(scanned.getRef().replaceFirst(".*/", "")));
        if (!raw.isRecord()) {
            return createSchema()
                    .type(target.getType())
                    .format(target.getFormat())
                    .enumeration(target.getEnumeration());
        }
        String name = last instanceof Class<?> item && item.isRecord() ? nameOf(item) + "List" : nameOf(raw);
        Type owner = owners.putIfAbsent(name, type);
        if (owner == null) {
            Schema object = createSchema().addType(Schema.SchemaType.OBJECT).properties(new LinkedHashMap<>());
            named.put(name, object);
            addFields(object, target, raw, last, sent, false);
        } else if (!owner.equals(type)) {
            throw new IllegalStateException(owner + " and " + type + " would both be the schema " + name);
        }
        return createSchema().ref(name);
    }

    /** @param argument what the record's type variable stands for */
    private void addFields(
            Schema object, Schema scanned, Class<?> record, Type argument, boolean sent, boolean optional) {
        for (RecordComponent component : record.getRecordComponents()) {
            Method accessor = component.getAccessor();
            boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            if (accessor.isAnnotationPresent(JsonUnwrapped.class)) {
                addFields(object, scanned, component.getType(), Object.class, sent, optional || nullable);
                continue;
            }
            JsonProperty renamed = accessor.getAnnotation(JsonProperty.class);
            String name = renamed == null ? component.getName() : renamed.value();
            Schema property = scanned.getProperties().get(name);
            if (property == null) {
                continue;
            }
            JsonInclude.Include rule = Stream.of(accessor, record)
                    .flatMap(place -> Stream.ofNullable(place.getAnnotation(JsonInclude.class)))
                    .map(JsonInclude::value)
                    .findFirst()
                    .orElse(JsonInclude.Include.ALWAYS);
            boolean isOmitted = rule == JsonInclude.Include.NON_NULL ? nullable : rule != JsonInclude.Include.ALWAYS;
            Schema own = isListOfVariable(component.getGenericType())
                    ? createSchema()
                            .addType(Schema.SchemaType.ARRAY)
                            .items(refined(property.getItems(), argument, sent))
                    : refined(property, component.getGenericType(), sent);
            object.addProperty(name, nullable && !isOmitted ? orNull(own) : own);
            if (!optional && !isOmitted && !(sent && nullable)) {
                object.addRequired(name);
            }
        }
    }

    private static boolean isListOfVariable(Type type) {
        return type instanceof ParameterizedType list && list.getActualTypeArguments()[0] instanceof TypeVariable;
    }

    private static Schema orNull(Schema schema) {
        return schema.getType() != null && schema.getEnumeration() == null
                ? schema.type(List.of(schema.getType().get(0), Schema.SchemaType.NULL))
                : createSchema().anyOf(List.of(schema, createSchema().addType(Schema.SchemaType.NULL)));
    }

    /** {@code LibraryResource.LibraryView} is {@code Library}, and {@code Component.Prop} is {@code ComponentProp}. */
    private static String nameOf(Class<?> record) {
        Class<?> outer = record.getEnclosingClass();
        String own = record.getSimpleName().replaceFirst("(?<=.)View$", "");
        return outer == null || outer.getSimpleName().endsWith("Resource") ? own : nameOf(outer) + own;
    }
}
