//! What the tokens of the grammar are called.

use anyhow::{Context, Result};

/// The reserved words of JLS 3.9 and 3.10. Any other word in the grammar is a contextual keyword.
pub(super) const RESERVED: &str = "abstract assert boolean break byte case catch char class const \
    continue default do double else enum extends false final finally float for goto if implements \
    import instanceof int interface long native new null package private protected public return \
    short static strictfp super switch synchronized this throw throws transient true try void \
    volatile while";

#[rustfmt::skip]
const PUNCTUATION: &[(&str, &str)] = &[
    ("(", "LeftParen"), (")", "RightParen"), ("{", "LeftBrace"), ("}", "RightBrace"),
    ("[", "LeftBracket"), ("]", "RightBracket"), (";", "Semicolon"), (",", "Comma"), (".", "Dot"),
    ("...", "Ellipsis"), ("@", "At"), ("::", "ColonColon"), ("=", "Equals"), (">", "Greater"),
    ("<", "Less"), ("!", "Bang"), ("~", "Tilde"), ("?", "Question"), (":", "Colon"),
    ("->", "Arrow"), ("==", "EqualsEquals"), (">=", "GreaterEquals"), ("<=", "LessEquals"),
    ("!=", "BangEquals"), ("&&", "AmpAmp"), ("||", "PipePipe"), ("++", "PlusPlus"),
    ("--", "MinusMinus"), ("+", "Plus"), ("-", "Minus"), ("*", "Star"), ("/", "Slash"),
    ("&", "Amp"), ("|", "Pipe"), ("^", "Caret"), ("%", "Percent"), ("<<", "LeftShift"),
    (">>", "RightShift"), (">>>", "UnsignedRightShift"), ("+=", "PlusEquals"),
    ("-=", "MinusEquals"), ("*=", "StarEquals"), ("/=", "SlashEquals"), ("&=", "AmpEquals"),
    ("|=", "PipeEquals"), ("^=", "CaretEquals"), ("%=", "PercentEquals"),
    ("<<=", "LeftShiftEquals"), (">>=", "RightShiftEquals"), (">>>=", "UnsignedRightShiftEquals"),
];

/// The tokens without a fixed spelling, and their documentation.
pub(super) const CLASSES: &[(&str, &str)] = &[
    ("Identifier", "A name (JLS 3.8)."),
    ("IntLiteral", "`1`, `0x1F`, `017` or `0b1`"),
    ("LongLiteral", "`1L`"),
    ("FloatLiteral", "`1.5f`"),
    ("DoubleLiteral", "`1.5`, `1e3` or `0x1p3`"),
    ("CharLiteral", "`'c'`"),
    ("StringLiteral", "`\"text\"`"),
    ("TextBlock", "A string between triple quotes (JLS 3.10.6)."),
    ("Whitespace", "A run of spaces, tabs, form feeds and line ends."),
    ("LineComment", "`// text`, without its line end."),
    ("BlockComment", "`/* text */`"),
    ("DocComment", "`/** text */`, or consecutive lines that start with `///`."),
    ("ByteOrderMark", "U+FEFF at the start of a file."),
    ("Shebang", "A first line that starts with `#!`, without its line end."),
    ("EndMarker", "A Ctrl-Z and whatever follows it, which Java ignores (JLS 3.5)."),
    ("Unknown", "Text that is no Java token."),
    ("Eof", "The end of the input. It never occurs in a tree."),
];

#[derive(Clone, PartialEq)]
pub(super) enum Spelling {
    Punctuation(String),
    Reserved(String),
    Contextual(String),
    Varies,
}

#[derive(Clone, PartialEq)]
pub(super) struct Token {
    pub(super) kind: String,
    pub(super) spelling: Spelling,
}

impl Token {
    /// The token that the grammar writes as `'name'`.
    pub(super) fn new(name: &str) -> Result<Token> {
        let text = name.to_owned();
        let (kind, spelling) = if let Some(class) = name.strip_prefix('#') {
            (camel_case(class), Spelling::Varies)
        } else if name == "_" {
            ("UnderscoreKw".to_owned(), Spelling::Contextual(text))
        } else if RESERVED.split_whitespace().any(|word| word == name) {
            (camel_case(name) + "Kw", Spelling::Reserved(text))
        } else if name.starts_with(char::is_alphabetic) {
            (camel_case(name) + "Kw", Spelling::Contextual(text))
        } else {
            let entry = PUNCTUATION.iter().find(|(text, _)| *text == name);
            let (_, kind) = entry.with_context(|| format!("`{name}` has no name in tokens.rs"))?;
            (kind.to_string(), Spelling::Punctuation(text))
        };
        Ok(Token { kind, spelling })
    }

    pub(super) fn text(&self) -> Option<&str> {
        match &self.spelling {
            Spelling::Punctuation(text) | Spelling::Reserved(text) | Spelling::Contextual(text) => {
                Some(text)
            }
            Spelling::Varies => None,
        }
    }
}

fn camel_case(name: &str) -> String {
    name.split(['_', '-']).map(|word| word[..1].to_uppercase() + &word[1..]).collect()
}

pub(super) fn snake_case(name: &str) -> String {
    let mut snake = String::new();
    for letter in name.chars() {
        if letter.is_uppercase() && !snake.is_empty() {
            snake.push('_');
        }
        snake.push(letter.to_ascii_lowercase());
    }
    snake
}
