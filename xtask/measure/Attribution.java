import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import javax.lang.model.element.*;
import javax.tools.*;

/**
 * Compiles the files named on standard input as the JDK module in the folder given, and prints a
 * JSON line for each name and each field. Files are numbered, and offsets are UTF-8 bytes.
 *
 * <pre>
 * {"name": [file, offset], "simple": true, "kind": "FIELD", "declaration": [file, start, end] or null}
 * {"field": [file, start, end], "named": "SIZE", "value": "Integer 16" or null}
 * </pre>
 */
public class Attribution {
    record Source(int number, CompilationUnitTree unit, int[] bytes) {}

    static final PrintStream OUT = new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, StandardCharsets.UTF_8);
    static final Map<Element, String> DECLARATIONS = new HashMap<>();
    static Trees trees;

    public static void main(String[] args) throws IOException {
        var paths = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).lines().toList();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        var files = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        var options = List.of("-proc:none", "-nowarn", "-XDallowStringFolding=false", "-XDsuppressNotes",
                "--patch-module", Path.of(args[0]).getFileName() + "=" + args[0]);
        var task = (JavacTask) compiler.getTask(null, files, null, options, null, files.getJavaFileObjectsFromStrings(paths));
        trees = Trees.instance(task);
        var sources = new ArrayList<Source>();
        for (var unit : task.parse()) {
            sources.add(new Source(sources.size(), unit, Javac.byteOffsets(paths.get(sources.size()))));
        }
        task.analyze();
        sources.forEach(Attribution::scanDeclarations);
        sources.forEach(Attribution::scanNames);
        OUT.flush();
    }

    static void scanDeclarations(Source source) {
        new TreePathScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void unused) {
                boolean declares = tree instanceof ClassTree || tree instanceof MethodTree
                        || tree instanceof VariableTree || tree instanceof TypeParameterTree;
                if (declares && end(source, tree) >= 0) declare(source, new TreePath(getCurrentPath(), tree));
                return super.scan(tree, unused);
            }
        }.scan(new TreePath(source.unit), null);
    }

    static void declare(Source source, TreePath path) {
        Element element = trees.getElement(path);
        if (element == null) return;
        Tree tree = path.getLeaf();
        String place = List.of(source.number, source.bytes[start(source, tree)], source.bytes[end(source, tree)]).toString();
        DECLARATIONS.putIfAbsent(element, place);
        if (element.getKind() == ElementKind.FIELD && element instanceof VariableElement field) {
            OUT.printf("{\"field\":%s,\"named\":\"%s\",\"value\":%s}%n", place, field.getSimpleName(), describe(field.getConstantValue()));
        }
    }

    static void scanNames(Source source) {
        new TreePathScanner<Void, Void>() {
            @Override
            public Void visitIdentifier(IdentifierTree tree, Void unused) {
                printName(source, getCurrentPath(), tree.getName());
                return null;
            }

            @Override
            public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
                printName(source, getCurrentPath(), tree.getIdentifier());
                return super.visitMemberSelect(tree, unused);
            }

            @Override
            public Void visitMemberReference(MemberReferenceTree tree, Void unused) {
                printName(source, getCurrentPath(), tree.getName());
                return super.visitMemberReference(tree, unused);
            }
        }.scan(source.unit, null);
    }

    static void printName(Source source, TreePath path, Name name) {
        Element target = trees.getElement(path);
        if (target != null && target.getKind() == ElementKind.CONSTRUCTOR) target = target.getEnclosingElement();
        if (target == null || !target.getSimpleName().equals(name)) return;
        boolean isSimple = path.getLeaf() instanceof IdentifierTree;
        int start = end(source, path.getLeaf()) - name.length();
        if (start < 0 || isSimple && start != start(source, path.getLeaf()) || isImplicit(target)) return;
        OUT.printf("{\"name\":[%d,%d],\"simple\":%s,\"kind\":\"%s\",\"declaration\":%s}%n",
                source.number, source.bytes[start], isSimple, target.getKind(), DECLARATIONS.get(target));
    }

    /** Whether a record of this module has the element by one of its components, which Nova gives for it. */
    static boolean isImplicit(Element element) {
        if (DECLARATIONS.containsKey(element)) return false;
        Element owner = element.getEnclosingElement();
        if (owner != null && owner.getKind() == ElementKind.CONSTRUCTOR) owner = owner.getEnclosingElement();
        return owner != null && owner.getKind() == ElementKind.RECORD && DECLARATIONS.containsKey(owner);
    }

    /** The type and the exact bits of a constant. */
    static String describe(Object value) {
        if (value == null) return "null";
        Object bits = switch (value) {
            case String text -> text.chars().boxed().toList();
            case Character unit -> (int) unit;
            case Float number -> Float.floatToIntBits(number);
            case Double number -> Double.doubleToLongBits(number);
            default -> value;
        };
        return '"' + value.getClass().getSimpleName() + " " + bits + '"';
    }

    static int start(Source source, Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(source.unit, tree);
    }

    static int end(Source source, Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(source.unit, tree);
    }
}
