//! A reparse equals a fresh parse, both after an edit and after undoing it.
#![no_main]

use nova_java_syntax::{LanguageLevel, Parse, TextEdit, diff};

// The input is Java, so that fixtures make seeds. The edit types what stands between backticks,
// or else the middle few bytes.
libfuzzer_sys::fuzz_target!(|input: &str| {
    let (long, short) = if input.contains('`') {
        (input.replace('`', ""), input.split('`').step_by(2).collect())
    } else {
        let [start, end] = [0, 3].map(|by| input.floor_char_boundary(input.len() / 2 + by));
        (input.to_owned(), [&input[..start], &input[end..]].concat())
    };
    let level = LanguageLevel::new([25, 8][input.len() % 2]).unwrap();
    let fresh = [&short, &long].map(|text| Parse::new(text, level));
    let mut parse = fresh[0].clone();
    for (old, new, fresh) in [(&short, &long, &fresh[1]), (&long, &short, &fresh[0])] {
        let next = parse.reparse(&TextEdit::between(old, new), new);
        assert!(next.syntax().green() == fresh.syntax().green());
        assert_eq!(next.diagnostics(), fresh.diagnostics());
        assert!(diff(&next, fresh).is_empty());
        parse = next;
    }
});
