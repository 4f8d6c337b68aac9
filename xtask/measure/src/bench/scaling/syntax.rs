//! Inputs that make careless parsers quadratic.

use anyhow::Result;
use nova_java_syntax::{LanguageLevel, Parse};

use super::{Growth, MOST_LINEAR};
use crate::bench::{percentile, time};

/// A name, how many repeats make the small input, and the code for so many repeats.
type Case = (&'static str, usize, fn(usize) -> String);

const CASES: &[Case] = &[
    ("`+` terms", 20_000, |n| value(format!("a{}", " + a".repeat(n)))),
    ("array elements", 20_000, |n| value(format!("{{ {} }}", "1, ".repeat(n)))),
    ("statements", 20_000, |n| body("f(a);\n".repeat(n))),
    ("comparisons", 20_000, |n| value(format!("f({}a)", "a < b, ".repeat(n)))),
    ("chained calls", 200, |n| value(format!("a{}", ".f()".repeat(n)))),
    ("`else if`s", 200, |n| body("if (a) f(); else ".repeat(n) + "f();")),
    ("nested generics", 40, |n| {
        body(format!("{}B{} x;\n", "A<".repeat(n), ">".repeat(n)).repeat(100))
    }),
    ("nested casts", 40, |n| body(format!("x = {}y;\n", "(A) ".repeat(n)).repeat(100))),
    ("nested lambdas", 40, |n| body(format!("x = {}y;\n", "(a, b) -> ".repeat(n)).repeat(100))),
    ("parentheses", 40, |n| {
        body(format!("x = {}y{};\n", "(".repeat(n), ")".repeat(n)).repeat(100))
    }),
    ("refused nesting", 50_000, |n| value("(".repeat(n))),
    ("refused braces", 50_000, |n| body("{".repeat(n))),
    ("missing `;`s", 5_000, |n| body("f(a)\n".repeat(n))),
    ("stray `}`s", 5_000, |n| body("f(a); }\n".repeat(n))),
    ("repeated modifiers", 5_000, |n| format!("{}{}int a;", "@A ".repeat(n), "final ".repeat(n))),
    ("garbage", 5_000, |n| ") class ] , # if < \" \n".repeat(n)),
];

fn value(expression: String) -> String {
    format!("class A {{ Object x = {expression}; }}")
}

fn body(statements: String) -> String {
    format!("class A {{ void f() {{\n{statements}\n}} }}")
}

pub(super) fn run() -> Result<()> {
    let mut growth = Growth::new("Parsing");
    for (name, size, code) in CASES {
        let times = [*size, 10 * size].map(|size| {
            let text = code(size);
            let mut times =
                [(); 5].map(|()| time(|| drop(Parse::new(&text, LanguageLevel::default()))));
            percentile(&mut times, 50)
        });
        growth.add(name, *size, times, MOST_LINEAR);
    }
    growth.conclude()
}
