//! Programs that make careless type checkers quadratic or worse.
//!
//! Each has one error, a `boolean` with a wrong value, which only a checker that has done all of
//! the work can find. So giving up does not pass for speed.

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use serde_json::json;

use super::{Growth, MOST_LINEAR, MOST_QUADRATIC};
use crate::bench::{Bench, process, scratch};

/// A name, how many repeats make the small program, and what writes one with so many into a folder.
type Case = (&'static str, usize, fn(&Bench<'_>, &Path, usize) -> Result<()>);

const CASES: &[Case] = &[
    ("imports on demand", 300, |_, folder, n| imports_on_demand(folder, n)),
    ("overloads", 1_000, |_, folder, n| write_main(folder, &overloads(n))),
    ("superinterfaces", 1_000, |_, folder, n| write_main(folder, &superinterfaces(n))),
    ("chained superclasses", 100, |_, folder, n| write_main(folder, &superclasses(n))),
    ("locals", 5_000, |_, folder, n| write_main(folder, &locals(n))),
    ("switch cases", 2_000, |_, folder, n| write_main(folder, &switch_cases(n))),
    ("pattern cases", 300, |_, folder, n| write_main(folder, &pattern_cases(n))),
    ("nested generic calls", 10, |_, folder, n| write_main(folder, &nested_calls(n))),
    ("jars", 100, jars),
    ("modules", 100, |_, folder, n| modules(folder, n)),
];

/// The cases in which Nova looks at each pair. docs/performance.md says why.
const QUADRATIC: [&str; 2] = ["chained superclasses", "nested generic calls"];

const LIMIT: Duration = Duration::from_secs(30);

pub(super) fn run(bench: &Bench<'_>) -> Result<()> {
    let mut growth = Growth::new("Checking types");
    let folder = scratch("scaling/empty")?;
    write_main(&folder, "class Main { boolean wrong = 1; }")?;
    for (name, size, write) in CASES {
        // Starting the process would hide the growth. Less than half of that time is noise.
        let start = fastest_check(bench, &folder)?;
        let time = |size: usize| -> Result<Duration> {
            let folder = scratch(&format!("scaling/{}-{size}", name.replace(' ', "-")))?;
            write(bench, &folder, size)?;
            Ok(fastest_check(bench, &folder)?.saturating_sub(start).max(start / 2))
        };
        match time(*size).and_then(|small| Ok([small, time(10 * size)?])) {
            Ok(times) if QUADRATIC.contains(name) => growth.add(name, *size, times, MOST_QUADRATIC),
            Ok(times) => growth.add(name, *size, times, MOST_LINEAR),
            Err(error) => growth.fail(name, &error),
        }
    }
    growth.conclude()
}

/// Of as many runs as fit in a second, on one thread.
fn fastest_check(bench: &Bench<'_>, folder: &Path) -> Result<Duration> {
    let mut nova = bench.check_types(folder);
    nova.arg("--threads=1");
    let (mut fastest, mut total) = (Duration::MAX, Duration::ZERO);
    while total < Duration::from_secs(1) {
        let run = process::run(&nova, LIMIT)?;
        let run = run
            .with_context(|| format!("more than {} s in {}", LIMIT.as_secs(), folder.display()))?;
        let (_, errors) = run.files_and_errors()?;
        let is_found = String::from_utf8_lossy(&run.output.stdout).contains("expected `boolean`");
        ensure!(errors == 1 && is_found, "not the one error but {errors} in {}", folder.display());
        (fastest, total) = (fastest.min(run.time), total + run.time);
    }
    Ok(fastest)
}

/// A line for each number below `n`.
fn lines(n: usize, line: impl Fn(usize) -> String) -> String {
    (0..n).map(|index| line(index) + "\n").collect()
}

fn write_main(folder: &Path, code: &str) -> Result<()> {
    Ok(fs::write(folder.join("Main.java"), code)?)
}

/// Writes the class `p7.C7`, for example.
fn write_class(folder: &Path, index: usize, members: &str) -> Result<()> {
    let package = folder.join(format!("p{index}"));
    fs::create_dir_all(&package)?;
    let code =
        format!("package p{index};\npublic class C{index} {{\npublic int size;\n{members}}}\n");
    Ok(fs::write(package.join(format!("C{index}.java")), code)?)
}

fn imports_on_demand(folder: &Path, n: usize) -> Result<()> {
    (0..n).try_for_each(|index| write_class(folder, index, ""))?;
    let (imports, fields) =
        (lines(n, |i| format!("import p{i}.*;")), lines(n, |i| format!("C{i} f{i};")));
    write_main(folder, &format!("{imports}class Main {{\n{fields}boolean wrong = f0.size;\n}}"))
}

/// The number of calls is fixed, since each must look at every overload.
fn overloads(n: usize) -> String {
    let methods = lines(n, |i| format!("static class C{i} {{}} int f(C{i} it) {{ return {i}; }}"));
    let calls = lines(20, |i| format!("int v{i} = f(new C{i}());"));
    format!("class Main {{\n{methods}{calls}boolean wrong = f(new C{}());\n}}", n - 1)
}

fn superinterfaces(n: usize) -> String {
    let interfaces =
        lines(n, |i| format!("interface I{i}<T> {{ default T m{i}() {{ return null; }} }}"));
    let list = lines(n, |i| format!("I{i}<String>,"));
    let body = format!("boolean wrong = m{}();", n - 1);
    format!("{interfaces}class Main implements {list}Cloneable {{\n{body}\n}}")
}

fn superclasses(n: usize) -> String {
    let classes = lines(n, |i| {
        format!("class C{}<T> extends C{i}<T> {{ T m{i}() {{ return first; }} }}", i + 1)
    });
    format!(
        "class C0<T> {{ T first; }}\n{classes}class Main extends C{n}<String> {{ boolean wrong = first; }}"
    )
}

fn locals(n: usize) -> String {
    let locals = lines(n, |i| format!("int v{}; if (v{i} > 0) v{0} = v0; else v{0} = 1;", i + 1));
    format!("class Main {{ void f(int v0) {{\n{locals}boolean wrong = v{n};\n}} }}")
}

fn switch_cases(n: usize) -> String {
    let constants = lines(n, |i| format!("K{i},"));
    let [by_constant, by_string] = [
        lines(n, |i| format!("case K{i} -> {i};")),
        lines(n, |i| format!("case \"{i}\": v = {i}; break;")),
    ];
    format!(
        "enum E {{\n{constants}}}\nclass Main {{ void f(E e, String s) {{\n\
         int v = switch (e) {{\n{by_constant}}};\nswitch (s) {{\n{by_string}}}\nboolean wrong = v;\n}} }}"
    )
}

fn pattern_cases(n: usize) -> String {
    let records = lines(n, |i| format!("record R{i}(int size) implements S {{}}"));
    let cases = lines(n, |i| format!("case R{i}(int size) -> size;"));
    format!(
        "sealed interface S {{}}\n{records}class Main {{ void f(S s) {{\n\
         var v = switch (s) {{\n{cases}}};\nboolean wrong = v;\n}} }}"
    )
}

/// `n` is the depth.
fn nested_calls(n: usize) -> String {
    let call = format!("{}\"\"{}", "unbox(box(".repeat(n / 2), "))".repeat(n / 2));
    let uses = lines(100, |i| format!("String v{i} = {call};"));
    format!(
        "import java.util.List;\nclass Main {{\n<T> List<T> box(T it) {{ return List.of(it); }}\n\
         <T> T unbox(List<? extends T> it) {{ return it.get(0); }}\n{uses}boolean wrong = {call}.length();\n}}"
    )
}

/// Each jar has one class, and the program uses them all.
fn jars(bench: &Bench<'_>, folder: &Path, n: usize) -> Result<()> {
    let build = scratch("scaling/classes")?;
    (0..n).try_for_each(|index| write_class(&build, index, ""))?;
    let mut javac = bench.jdk.tool("javac");
    javac.args((0..n).map(|i| format!("p{i}/C{i}.java"))).current_dir(&build);
    ensure!(javac.status()?.success(), "javac failed in {}", build.display());
    for index in 0..n {
        let name = format!("p{index}/C{index}.class");
        let mut jar =
            rawzip::ZipArchiveWriter::new(File::create(folder.join(format!("{index}.jar")))?);
        let (mut entry, config) = jar.new_file(name.as_str()).start()?;
        let mut writer = config.wrap(&mut entry);
        writer.write_all(&fs::read(build.join(&name))?)?;
        let (_, descriptor) = writer.finish()?;
        entry.finish(descriptor)?;
        jar.finish()?;
    }
    let module = json!({ "name": "main", "sources": ["."], "classpath": ["./*"] });
    fs::write(folder.join("nova.json"), json!({ "version": 1, "modules": [module] }).to_string())?;
    let fields = lines(n, |i| format!("int v{i} = new p{i}.C{i}().size;"));
    write_main(folder, &format!("class Main {{\n{fields}boolean wrong = new p0.C0().size;\n}}"))
}

/// Each module has one class, and uses the ten modules before it.
fn modules(folder: &Path, n: usize) -> Result<()> {
    let mut modules = Vec::new();
    for index in 0..n {
        let used = index.saturating_sub(10)..index;
        let mut members: String =
            used.clone().map(|i| format!("String v{i} = \"\" + new p{i}.C{i}().size;\n")).collect();
        if index == n - 1 {
            members += &format!("boolean wrong = new p{0}.C{0}().size;\n", index - 1);
        }
        let (name, used) = (format!("m{index}"), Vec::from_iter(used.map(|i| format!("m{i}"))));
        write_class(&folder.join(&name), index, &members)?;
        modules.push(json!({ "name": name, "sources": [name], "dependsOn": used }));
    }
    Ok(fs::write(
        folder.join("nova.json"),
        json!({ "version": 1, "modules": modules }).to_string(),
    )?)
}
