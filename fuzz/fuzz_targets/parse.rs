//! Any text gives a lossless tree, and diagnostics that can be worded and applied.
#![no_main]

use nova_java_syntax::{Fragment, LanguageLevel, Parse};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let level = LanguageLevel::new([25, 8, 15][text.len() % 3]).unwrap();
    let parse = Parse::new(text, level);
    assert_eq!(parse.syntax().text(), text);
    for diagnostic in parse.diagnostics() {
        assert!(!diagnostic.message().is_empty());
        assert!(text.is_char_boundary(diagnostic.range().start().into()));
        assert!(diagnostic.fix().is_none_or(|fix| fix.edit.apply(text).is_ok()));
    }
    let fragment = match text.len() % 16 {
        0 => Fragment::expression(text, level).syntax(),
        1 => Fragment::statement(text, level).syntax(),
        2 => Fragment::member(text, level).syntax(),
        3 => Fragment::ty(text, level).syntax(),
        _ => return,
    };
    assert_eq!(fragment.text(), text);
});
