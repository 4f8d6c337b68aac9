import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import javax.tools.*;

/**
 * Runs javac's parser on each file named on standard input, and prints one JSON line for it:
 * {"errors": [line, ...], "nodes": [[kind, start, end, depth], ...]}, in preorder and UTF-8 bytes.
 */
public class Javac {
    public static void main(String[] args) throws Exception {
        var worker = new Thread(null, () -> {
            try {
                parseAll();
            } catch (Throwable e) {
                e.printStackTrace();
                System.exit(2);
            }
        }, "javac", 1L << 30);
        worker.start();
        worker.join();
    }

    static void parseAll() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        var files = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        var options = List.of("-proc:none", "-XDallowStringFolding=false", "--enable-preview",
                "-source", String.valueOf(Runtime.version().feature()));
        var paths = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).lines().toList();
        for (String path : paths) {
            var found = new DiagnosticCollector<JavaFileObject>();
            var task = (JavacTask) compiler.getTask(null, files, found, options, null, files.getJavaFileObjects(path));
            CompilationUnitTree unit = task.parse().iterator().next();
            var errors = found.getDiagnostics().stream()
                    .filter(it -> it.getKind() == Diagnostic.Kind.ERROR).map(Diagnostic::getLineNumber).toList();
            System.out.println("{\"errors\":" + errors + ",\"nodes\":" + nodes(task, unit, byteOffsets(path)) + "}");
        }
    }

    static List<String> nodes(JavacTask task, CompilationUnitTree unit, int[] bytes) {
        SourcePositions positions = Trees.instance(task).getSourcePositions();
        var nodes = new ArrayList<String>();
        new TreeScanner<Void, Integer>() {
            @Override
            public Void scan(Tree tree, Integer depth) {
                if (tree == null) return null;
                long start = positions.getStartPosition(unit, tree), end = positions.getEndPosition(unit, tree);
                // A tree that javac made up has no place in the text.
                boolean isWritten = 0 <= start && start < end && end < bytes.length;
                nodes.add("[\"" + tree.getKind() + "\"," + (isWritten ? bytes[(int) start] + "," + bytes[(int) end] : "0,0")
                        + "," + depth + "]");
                return tree.accept(this, depth + 1);
            }
        }.scan(unit, 0);
        return nodes;
    }

    /** The byte offset of each UTF-16 position. */
    static int[] byteOffsets(String path) throws IOException {
        String text = Files.readString(Path.of(path));
        int[] bytes = new int[text.length() + 1];
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            bytes[i + 1] = bytes[i] + (c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3);
        }
        return bytes;
    }
}
