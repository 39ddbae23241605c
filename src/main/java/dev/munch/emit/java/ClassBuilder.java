package dev.munch.emit.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.munch.spec.JavaOutline;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Adds members to a JavaPoet class from their declarations, written as {@link Code} templates. A
 * member's {@code doc} is its Javadoc, or "" for none.
 */
public final class ClassBuilder {
  private static final String OVERRIDE = "@Override ";

  private final Scope scope;
  private final String name;
  private final TypeSpec.Builder type;
  private final MemberOrder order = new MemberOrder();
  private @Nullable Section section;
  private final Set<String> signatures = new LinkedHashSet<>();

  /** Starts a class from its modifiers and name, such as {@code public final Token}. */
  public ClassBuilder(Scope scope, String header, String doc) {
    Declaration declaration = Declaration.of(header, scope);
    this.scope = scope;
    this.name = declaration.name();
    this.type =
        TypeSpec.classBuilder(name)
            .addModifiers(declaration.modifiers().toArray(Modifier[]::new))
            .addJavadoc(javadoc(doc));
  }

  private ClassBuilder(Scope scope, String name, TypeSpec.Builder type) {
    this.scope = scope;
    this.name = name;
    this.type = type;
  }

  /** Starts a public enum that {@link #nest} takes in when it is finished. */
  public ClassBuilder nestedEnum(String enumName, String doc, List<String> constants) {
    TypeSpec.Builder nested =
        TypeSpec.enumBuilder(enumName).addModifiers(Modifier.PUBLIC).addJavadoc(javadoc(doc));
    constants.forEach(nested::addEnumConstant);
    return new ClassBuilder(scope, enumName, nested);
  }

  /** Starts a class that {@link #nest} takes in when it is finished. */
  public ClassBuilder nested(String header, String doc) {
    return new ClassBuilder(scope, header, doc);
  }

  public String name() {
    return name;
  }

  /** Returns JavaPoet's builder, for what the templates cannot say. */
  public TypeSpec.Builder type() {
    return type;
  }

  /** Returns the nested types' names and the methods' {@link JavaOutline#signature}s so far. */
  public Set<String> signatures() {
    return signatures;
  }

  /** Declares names for local variables that the user's Java can see. */
  public void locals(String... names) {
    for (String local : names) {
      scope.declare(local);
    }
  }

  /** Says where the private members go from now on. Without sections, JavaPoet's order stays. */
  public void section(Section next) {
    section = next;
  }

  MemberOrder order() {
    return order;
  }

  private void place(MemberOrder.Group group, boolean isApi, Section ifApi) {
    if (section != null) {
      order.add(group, isApi ? ifApi : section);
    }
  }

  void checkNames() {
    scope.checkDeclared();
  }

  /** Returns the type that a template such as {@code @Iterable<Token>} names. */
  public TypeName typeNamed(String template) {
    return Declaration.type(template, scope);
  }

  /** Adds a field; {@code args} belong to the initializer, if there is one. */
  public void field(String declaration, String doc, Object... args) {
    int equals = declaration.indexOf(" = ");
    Declaration field =
        Declaration.of(equals < 0 ? declaration : declaration.substring(0, equals), scope);
    FieldSpec.Builder builder =
        FieldSpec.builder(field.type(), field.name(), field.modifiers().toArray(Modifier[]::new))
            .addJavadoc(javadoc(doc));
    if (equals >= 0) {
      builder.initializer(Code.of(declaration.substring(equals + 3), args).expression(scope));
    }
    type.addField(builder.build());
    place(
        field.modifiers().contains(Modifier.STATIC)
            ? MemberOrder.Group.STATIC_FIELD
            : MemberOrder.Group.FIELD,
        field.modifiers().contains(Modifier.PUBLIC),
        Section.API);
  }

  /** Adds a private int constant. */
  public void constant(String constantName, long value, String doc) {
    field("private static final int #" + constantName + " = $L", doc, value);
  }

  /** Adds a method, or a constructor if the signature has the class's name and no type. */
  public void method(String signature, String doc, Code body) {
    if (!signature.contains("#")) {
      signatures.add(JavaOutline.signature(signature));
    }
    method(signature(signature, doc), body);
  }

  /** Adds a method that {@link #signature} began. */
  public void method(MethodSpec.Builder method, Code body) {
    MethodSpec built = method.addCode(body.statements(scope)).build();
    type.addMethod(built);
    place(
        built.isConstructor() ? MemberOrder.Group.CONSTRUCTOR : MemberOrder.Group.METHOD,
        !built.modifiers().contains(Modifier.PRIVATE),
        Section.API);
  }

  /** Adds a method whose body is one template. */
  public void method(String signature, String doc, String body, Object... args) {
    method(signature, doc, Code.of(body, args));
  }

  /** Returns a method without a body, for the caller to finish and add. */
  public MethodSpec.Builder signature(String signature, String doc) {
    boolean overrides = signature.startsWith(OVERRIDE);
    int open = signature.indexOf('(');
    int close = signature.indexOf(')');
    Declaration head =
        Declaration.of(signature.substring(overrides ? OVERRIDE.length() : 0, open), scope);
    MethodSpec.Builder method =
        head.name().equals(name) && head.type().equals(TypeName.VOID)
            ? MethodSpec.constructorBuilder()
            : MethodSpec.methodBuilder(head.name()).returns(head.type());
    method.addModifiers(head.modifiers()).addJavadoc(javadoc(doc));
    if (overrides && scope.jdkType("Override") instanceof ClassName override) {
      method.addAnnotation(AnnotationSpec.builder(override).build());
    }
    if (close > open + 1) {
      for (String text : signature.substring(open + 1, close).split(", ", -1)) {
        Declaration parameter = Declaration.of(text.replace("...", "[]"), scope);
        method.addParameter(parameter.type(), parameter.name()).varargs(text.contains("..."));
      }
    }
    String exceptions = signature.substring(close + 1).replace(" throws ", "");
    if (!exceptions.isEmpty()) {
      for (String exception : exceptions.split(", ", -1)) {
        method.addException(typeNamed(exception));
      }
    }
    return method;
  }

  /** Adds a public enum without members. */
  public void enumeration(String enumName, String doc, List<String> constants) {
    nest(nestedEnum(enumName, doc, constants));
  }

  /** Adds a finished nested type. */
  public void nest(ClassBuilder finished) {
    TypeSpec nested = finished.type.build();
    signatures.add(nested.name());
    type.addType(nested);
    place(
        MemberOrder.Group.TYPE,
        nested.modifiers().contains(Modifier.PUBLIC),
        nested.kind() == TypeSpec.Kind.ENUM ? Section.KINDS : Section.API_TYPES);
  }

  private static CodeBlock javadoc(String doc) {
    return doc.isEmpty() ? CodeBlock.of("") : CodeBlock.of("$L\n", doc.strip());
  }
}
