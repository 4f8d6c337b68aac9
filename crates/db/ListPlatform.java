import com.sun.source.util.JavacTask;
import java.util.*;
import java.util.stream.*;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.*;
import javax.tools.ToolProvider;

/**
 * Lists the names that can be inherited from the exported types of the JDK that runs it.
 *
 * <pre>java crates/db/ListPlatform.java > crates/db/src/platform/types.tsv</pre>
 */
public class ListPlatform {
    static final JavacTask TASK = (JavacTask) ToolProvider.getSystemJavaCompiler()
            .getTask(null, null, null, List.of("--add-modules", "ALL-SYSTEM"), null, null);
    static final Elements ELEMENTS = TASK.getElements();
    static final Types TYPES = TASK.getTypes();
    static final Set<TypeElement> EXPORTED = new HashSet<>();
    static final Set<TypeElement> EXTENSIBLE = new HashSet<>();

    public static void main(String[] args) {
        ELEMENTS.getTypeElement("java.lang.Object"); // Loads the modules.
        for (var module : ELEMENTS.getAllModuleElements()) {
            for (var exports : ElementFilter.exportsIn(module.getDirectives())) {
                if (exports.getTargetModules() == null) collect(exports.getPackage());
            }
        }
        EXPORTED.stream().filter(ListPlatform::isOpen).forEach(ListPlatform::markExtensible);
        EXPORTED.stream().filter(ListPlatform::isListed).map(ListPlatform::line).sorted()
                .forEach(line -> System.out.print(line + "\n"));
    }

    static void collect(Element container) {
        for (var type : ElementFilter.typesIn(container.getEnclosedElements())) {
            if (isVisible(type) && EXPORTED.add(type)) collect(type);
        }
    }

    /** A type that cannot be extended matters if it is inherited, is on the way to one that can, or needs no import. */
    static boolean isListed(TypeElement type) {
        Element container = type.getEnclosingElement();
        return leadsToExtensible(type) || EXTENSIBLE.contains(container) || container.toString().equals("java.lang");
    }

    static boolean leadsToExtensible(TypeElement type) {
        var members = ElementFilter.typesIn(type.getEnclosedElements());
        return EXTENSIBLE.contains(type) || members.stream().anyMatch(ListPlatform::leadsToExtensible);
    }

    static String line(TypeElement type) {
        // A supertype that is not exported has no line, so its members count as this type's.
        var parts = new ArrayList<>(List.of(type));
        var supertypes = new TreeSet<String>();
        for (int i = 0; i < parts.size(); i++) {
            for (var supertype : supertypes(parts.get(i))) {
                if (EXPORTED.contains(supertype)) supertypes.add(supertype.toString());
                else parts.add(supertype);
            }
        }
        supertypes.remove("java.lang.Object");

        var fields = new TreeSet<String>();
        var methods = new TreeMap<String, String>();
        for (var part : EXTENSIBLE.contains(type) ? parts : List.<TypeElement>of()) {
            for (var member : part.getEnclosedElements()) {
                if (!isVisible(member)) continue;
                String name = member.getSimpleName().toString();
                if (member.getKind().isField()) fields.add(name);
                if (member.getKind() == ElementKind.METHOD && isNew((ExecutableElement) member, part, type)) {
                    methods.merge(name, parameters((ExecutableElement) member), String::concat);
                }
            }
        }
        var overloads = methods.entrySet().stream().map(method -> method.getKey() + method.getValue());
        return String.join("\t", type.toString(), String.join(" ", supertypes), String.join(" ", fields),
                overloads.collect(Collectors.joining(" "))).stripTrailing();
    }

    static String parameters(ExecutableElement method) {
        String list = method.getParameters().stream().map(it -> simpleName(it.asType())).collect(Collectors.joining(","));
        return "(" + (method.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")";
    }

    static String simpleName(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> simpleName(((ArrayType) type).getComponentType()) + "[]";
            case DECLARED -> TYPES.asElement(type).getSimpleName().toString();
            case TYPEVAR -> "?";
            default -> type.toString();
        };
    }

    /** Whether subtypes inherit the method, and no supertype of its owner lists it already. */
    static boolean isNew(ExecutableElement method, TypeElement owner, TypeElement type) {
        if (owner.getKind().isInterface() && method.getModifiers().contains(Modifier.STATIC)) return false;
        var ancestors = supertypes(owner);
        for (int i = 0; i < ancestors.size(); i++) {
            for (var inherited : ElementFilter.methodsIn(ancestors.get(i).getEnclosedElements())) {
                if (isVisible(inherited) && ELEMENTS.overrides(method, inherited, type)) return false;
            }
            ancestors.addAll(supertypes(ancestors.get(i)));
        }
        return true;
    }

    /** Notes that a class outside the JDK can have this type among its supertypes. */
    static void markExtensible(TypeElement type) {
        if (EXTENSIBLE.add(type)) supertypes(type).forEach(ListPlatform::markExtensible);
    }

    static boolean isOpen(TypeElement type) {
        var modifiers = type.getModifiers();
        if (modifiers.contains(Modifier.FINAL) || modifiers.contains(Modifier.SEALED)) return false;
        var constructors = ElementFilter.constructorsIn(type.getEnclosedElements());
        return type.getKind() == ElementKind.INTERFACE || constructors.stream().anyMatch(ListPlatform::isVisible);
    }

    static List<TypeElement> supertypes(TypeElement type) {
        return TYPES.directSupertypes(type.asType()).stream()
                .map(supertype -> (TypeElement) TYPES.asElement(supertype))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    static boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC) || element.getModifiers().contains(Modifier.PROTECTED);
    }
}
