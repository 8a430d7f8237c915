package tournamentlab.web.bridge;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.model.AnnotationHolder;
import org.teavm.model.AnnotationValue;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ElementHolder;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldHolder;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.ValueType;

/** Gives JsInterop's native types the annotations that mean the same to TeaVM's JSO. */
final class NativeTypes {
  private static final String JSINTEROP = "jsinterop.annotations.";
  private static final String JSO = "org.teavm.jso.";

  private final ClassReaderSource source;

  NativeTypes(ClassReaderSource source) {
    this.source = source;
  }

  void annotate(MethodDescriptor method) {
    for (ValueType type : method.getSignature()) {
      annotate(type);
    }
  }

  void annotate(ValueType type) {
    if (type instanceof ValueType.Array array) {
      annotate(array.getItemType());
    } else if (type instanceof ValueType.Object object) {
      annotate(object.getClassName());
    }
  }

  void annotate(String name) {
    if (name.startsWith("elemental2.") && source.get(name) instanceof ClassHolder original) {
      annotate(original);
    }
  }

  void annotateAncestors(ClassHolder type) {
    if (type.getParent() != null) {
      annotate(type.getParent());
    }
    List.copyOf(type.getInterfaces()).forEach(this::annotate);
  }

  /**
   * Annotates a native type in place, and makes it implement {@code JSObject}. A type that
   * implements {@code JSObject} already has been handled, and is skipped.
   */
  void annotate(ClassHolder type) {
    AnnotationHolder jsType = type.getAnnotations().get(JSINTEROP + "JsType");
    boolean function = type.getAnnotations().get(JSINTEROP + "JsFunction") != null;
    if ((jsType == null && !function) || !type.getInterfaces().add(JSO + "JSObject")) {
      return;
    }
    annotateAncestors(type);
    boolean isInterface = type.hasModifier(ElementModifier.INTERFACE);
    if (function) {
      add(type, "JSFunctor", "value", null);
    } else if (!isInterface) {
      String name =
          Objects.requireNonNullElse(name(jsType), type.getName().replaceAll(".*[.$]", ""));
      AnnotationHolder jsClass =
          add(type, "JSClass", "name", name.equals("goog.global") ? "globalThis" : name);
      jsClass.getValues().put("transparent", new AnnotationValue(name.equals("Object")));
    }
    for (FieldHolder field : type.getFields()) {
      add(field, "JSProperty", "value", name(field.getAnnotations().get(JSINTEROP + "JsProperty")));
    }
    for (MethodHolder method : List.copyOf(type.getMethods())) {
      AnnotationHolder property = method.getAnnotations().get(JSINTEROP + "JsProperty");
      AnnotationHolder renamed = method.getAnnotations().get(JSINTEROP + "JsMethod");
      if (method.getName().equals("<clinit>")) {
        // The static initialiser is removed because it copies constants out of the DOM, and the
        // bundle must also load where there is no DOM.
        type.removeMethod(method);
      } else if (property != null) {
        add(method, "JSProperty", "value", name(property));
      } else if (renamed != null) {
        add(method, "JSMethod", "value", name(renamed));
      }
      if (isInterface) {
        // Java code may implement these, and JSO then needs to know their parameters.
        annotate(method.getDescriptor());
      }
    }
  }

  private static @Nullable String name(@Nullable AnnotationHolder annotation) {
    AnnotationValue name = annotation == null ? null : annotation.getValue("name");
    return name == null ? null : name.getString();
  }

  private static AnnotationHolder add(
      ElementHolder element, String type, String key, @Nullable String value) {
    AnnotationHolder annotation = new AnnotationHolder(JSO + type);
    if (value != null) {
      annotation.getValues().put(key, new AnnotationValue(value));
    }
    element.getAnnotations().add(annotation);
    return annotation;
  }
}
